import { append, deep, dig, digAll, each, merge, remove, set } from 'digwell';
import * as immutable from 'immutable';
import { observable } from 'mobx';
import { snapshot } from 'valtio/vanilla';
import { proxyMap } from 'valtio/vanilla/utils';
import { describe, expect, test } from 'vitest';
import { failure } from '../errors/failure.js';
import { untyped } from '../support/untyped.js';

describe('the copy of a subclass that steps into changes', () => {
  test('gets an index of its own, which points at the same values', () => {
    interface User {
      team: string;
    }
    class Users extends Map<string, User> {
      byTeam = new Map<string, User[]>();
      override set(id: string, user: User) {
        const members = this.byTeam.get(user.team) ?? [];
        members.push(user);
        this.byTeam.set(user.team, members);
        return super.set(id, user);
      }
    }
    const ada = { team: 'red' };
    const users = new Users().set('ada', ada);
    const added = new Map([['bo', { team: 'red' }]]);
    const merged = (untyped.merge({ users }, { users: added }) as { users: Users }).users;
    for (const copy of [set(users, ['bo'], { team: 'red' }), merged]) {
      expect(copy).toBeInstanceOf(Users);
      expect(copy.byTeam.get('red')).toHaveLength(2);
      expect(copy.byTeam.get('red')?.[0]).toBe(ada);
    }
    expect([users.size, users.byTeam.get('red')]).toEqual([1, [ada]]);
  });

  test('keeps its rules and settings', () => {
    class Tags extends Set<string> {
      options = { prefix: '#' };
      override add(tag: string) {
        return super.add(this.options.prefix + tag);
      }
    }
    expect([...append(new Tags().add('a'), [], 'b')]).toEqual(['#a', '#b']);
  });

  class Log {
    lines: string[] = [];
  }
  class Logged extends Map<string, number> {
    log = new Log();
    override set(key: string, value: number) {
      this.log.lines.push(key);
      return super.set(key, value);
    }
  }
  class Secretive extends Map<string, number> {
    #log = new Log();
    get log() {
      return this.#log;
    }
    override set(key: string, value: number) {
      this.#log.lines.push(key);
      return super.set(key, value);
    }
  }

  test.each([Logged, Secretive])('is a plain Map if its state cannot be copied: %o', (Class) => {
    const map = new Class().set('a', 1);
    expect(untyped.set(map, ['b'], 2)).toStrictEqual(new Map(Object.entries({ a: 1, b: 2 })));
    expect([map.size, map.log.lines]).toEqual([1, ['a']]);
  });
});

test('a copy has no method that is bound to its source', () => {
  const map = new Map([['a', 1]]);
  map.set = map.set.bind(map);
  expect([set(map, ['a'], 2).get('a'), map.get('a')]).toEqual([2, 1]);
});

test('the copy of a MobX or valtio collection is a plain one', () => {
  const entries = [['a', 1]] as [string, number][];
  for (const map of [observable.map(entries), proxyMap(entries), snapshot(proxyMap(entries))]) {
    expect(untyped.set(map, ['a'], 2)).toStrictEqual(new Map([['a', 2]]));
  }
  expect(remove(observable.set([1, 2]), [1])).toStrictEqual(new Set([2]));
});

test('two valtio maps merge by their entries, though they are object literals', () => {
  const merged = untyped.merge({ map: proxyMap([['a', 1]]) }, { map: proxyMap([['b', 2]]) });
  expect(merged).toStrictEqual({ map: new Map(Object.entries({ a: 1, b: 2 })) });
});

test('a class that only implements ReadonlyMap is a Map, and is not written in place', () => {
  class View implements ReadonlyMap<string, number> {
    readonly #map = new Map([['a', 1]]);
    readonly size = 1;
    get = this.#map.get.bind(this.#map);
    has = this.#map.has.bind(this.#map);
    keys = this.#map.keys.bind(this.#map);
    values = this.#map.values.bind(this.#map);
    entries = this.#map.entries.bind(this.#map);
    forEach = this.#map.forEach.bind(this.#map);
    [Symbol.iterator] = this.entries;
  }
  const view: ReadonlyMap<string, number> = new View();
  expect([dig(view, 'a'), dig(view, 'size'), digAll(view, each)]).toEqual([1, undefined, [1]]);
  expect(set(view, ['a'], 2)).toStrictEqual(new Map([['a', 2]]));
  expect(failure(() => untyped.setInPlace(view, ['a'], 2)).code).toBe('read-only');
});

test('the own fields of such a class are still read and written', () => {
  class Cache {
    limit = 1;
    size = 0;
  }
  const methods = ['get', 'has', 'keys', 'values', 'entries', 'forEach', Symbol.iterator];
  for (const name of methods) Reflect.set(Cache.prototype, name, () => undefined);
  const copy = set(new Cache(), ['limit'], 2);
  expect([copy instanceof Cache, dig(copy, 'limit')]).toEqual([true, 2]);
});

describe.each([
  ['Map', immutable.Map({ a: 1 })],
  ['List', immutable.List([1])],
  ['Set', immutable.Set([1])],
])('an Immutable.js %s', (_, collection) => {
  const data = { collection, n: 1 };
  const refusal = new TypeError(
    'A path cannot enter an Immutable.js collection. Use its getIn or setIn.',
  );

  test.each(['a', 0, 'size', each])('is refused as the parent of %o', (key) => {
    const path = ['collection', key];
    for (const name of ['dig', 'has', 'digAll', 'digOrThrow'] as const) {
      expect(() => untyped[name](data, ...path)).toThrow(refusal);
    }
    for (const name of ['set', 'update', 'remove', 'setInPlace', 'removeInPlace'] as const) {
      expect(() => untyped[name](data, path, String)).toThrow(refusal);
    }
  });

  test('is refused as a list', () => {
    expect(() => untyped.append(data, ['collection'], 1)).toThrow(refusal);
  });

  test('is one value otherwise', () => {
    expect(digAll(data, deep)).toEqual([data, collection, 1]);
    expect(set(data, ['n'], 2).collection).toBe(collection);
    expect(merge({ collection: immutable.Map({ b: 2 }) }, data).collection).toBe(collection);
  });
});
