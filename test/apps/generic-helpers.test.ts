import { PathError } from 'digwell';
import { describe, expect, it } from 'vitest';
import * as app from './generic-helpers.js';

interface Member extends app.User {
  team: string;
}

const ada: Member = {
  id: 'u1',
  name: 'Ada',
  profile: { visits: 2 },
  roles: ['admin'],
  address: { city: 'Oslo', zip: '0150' },
  team: 'red',
};
const bo: Member = { id: 'u2', name: 'Bo', profile: { visits: 5 }, roles: ['guest'], team: 'blue' };
const members = [ada, bo];

describe('helpers for any kind of user', () => {
  it('read', () => {
    expect(members.map(app.describeUser)).toEqual(['ADA of Oslo, 2', 'BO of nowhere, 5']);
    expect(members.map(app.isAdmin)).toEqual([true, false]);
    expect(app.zipOf(ada)).toBe('0150');
    expect(() => app.zipOf(bo)).toThrow(PathError);
  });

  it('write', () => {
    expect(app.rename(ada, 'Al')).toEqual({ ...ada, name: 'Al' });
    expect(app.visit(app.setBio(ada, 'Hi')).profile).toEqual({ visits: 3, bio: 'Hi' });
    expect(app.clearBio(app.setBio(ada, 'Hi'))).toStrictEqual(ada);
    expect(app.move(ada, 'Bergen').address).toEqual({ city: 'Bergen', zip: '0150' });
    expect(app.move(bo, 'Bergen')).toBe(bo);
    expect(app.grantFirst(app.grant(ada, 'z'), 'a').roles).toEqual(['a', 'admin', 'z']);
    expect(app.revoke(ada, 'admin').roles).toEqual([]);
    expect(app.stamp(ada, 7)).toEqual({ ...ada, seenAt: 7 });
  });

  it('write in place', () => {
    const own = structuredClone(bo);
    expect(app.recordLogin(own, 'member')).toBe(own);
    expect(own).toEqual({
      ...bo,
      profile: { visits: 6, bio: 'Active' },
      roles: ['guest', 'member'],
    });
  });

  it('merge', () => {
    expect(app.anonymise(app.resetVisits(ada))).toEqual({
      ...ada,
      name: 'Anonymous',
      profile: { visits: 0 },
    });
    expect(app.joinAccounts(ada, bo)).toEqual({
      ...ada,
      ...bo,
      id: 'u1',
      roles: ['admin', 'guest'],
    });
  });
});

it('helpers for any key read and write by it', () => {
  expect(app.read(ada, 'team')).toBe('red');
  expect(app.readBelow(ada, 'profile', 'visits')).toBe(2);
  expect(app.write(ada, 'team', 'green')).toEqual({ ...ada, team: 'green' });
  expect(app.change(ada, 'team', (team) => team.toUpperCase()).team).toBe('RED');
  expect(app.setProfile(ada, 'visits', 9).profile).toEqual({ visits: 9 });
  expect(app.setById({ u1: ada }, 'u1', 'name', 'Al')).toEqual({ u1: { ...ada, name: 'Al' } });
});

describe('helpers for any list', () => {
  it('read', () => {
    expect(app.findById(members, 'u2')).toBe(bo);
    expect(app.where(members, ({ team }) => team === 'red')).toEqual([ada]);
    expect(app.lastOf(members)).toBe(bo);
    expect(app.pluck(members, 'team')).toEqual(['red', 'blue']);
    expect(app.positionsOf(members).get('u2')).toBe(1);
  });

  it('write', () => {
    const moved = { ...bo, team: 'red' };
    expect(app.replace(members, moved)).toEqual([ada, moved]);
    expect(app.patchById(members, 'u2', { team: 'red' })).toEqual([ada, moved]);
    expect(app.removeById(members, 'u1')).toEqual([bo]);
    expect(app.resetAll(members).map(({ profile }) => profile.visits)).toEqual([0, 0]);
    expect(app.addToGroup({ red: [ada] }, 'blue', bo)).toEqual({ red: [ada], blue: [bo] });
  });
});

it('helpers for any options merge them', () => {
  const defaults = { size: 1, font: { family: 'serif', bold: false } };
  expect(app.withDefaults(defaults, { size: 2 })).toEqual({ ...defaults, size: 2 });
  expect(app.combine(ada, bo)).toEqual({ ...ada, ...bo });
  expect(app.fold(defaults, [{ size: 2 }, { size: 3 }])).toEqual({ ...defaults, size: 3 });
  expect(app.factory(defaults)({ font: { bold: true } }).font).toEqual({
    family: 'serif',
    bold: true,
  });
});

describe('classes', () => {
  it('copy themselves, subclasses too', () => {
    class Upload extends app.Request {
      file = 'a.txt';
    }
    const blank = new Upload();
    const upload = blank.post().withHeader('a', '1').withHeader('b', '2').withoutHeader('a');

    expect(upload).toBeInstanceOf(Upload);
    expect([upload.file, upload.options.method]).toEqual(['a.txt', 'POST']);
    expect([upload.header('a'), upload.header('b')]).toEqual([undefined, '2']);
    expect(upload.retried().attempts).toBe(2);
    expect(blank).toEqual(new Upload());
  });

  it('change themselves', () => {
    const request = new app.Request();
    expect(request.assign('log', ['built']).note('sent')).toBe(request);
    expect(request.log).toEqual(['sent', 'built']);
  });

  it('hold any entity', () => {
    const repository = new app.Repository<Member>();
    repository.add(ada);
    repository.add(bo);
    repository.edit('u2', 'team', 'red');
    repository.delete('u1');

    expect(repository.all()).toEqual([{ ...bo, team: 'red' }]);
    expect(repository.order).toEqual(['u2']);
    expect(repository.field('u2', 'name')).toBe('Bo');
    expect(() => repository.edit('u1', 'team', 'red')).toThrow(PathError);
  });
});
