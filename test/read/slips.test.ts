// Paths that would compile, match nothing, and leave a secret in place or a field out.
import { each } from 'digwell';
import { describe, expect, test } from 'vitest';
import { failure } from '../errors/failure.js';
import { untyped } from '../support/untyped.js';

const { omit, pick } = untyped;

describe.each(['omit', 'pick'] as const)('%s', (name) => {
  const call = untyped[name];

  test.each<[object, unknown[]]>([
    [{ password: 'x', token: 'y' }, ['password', 'token']],
    [{ password: 'x', token: 'y' }, ['password', 'gone', 'token']],
    [{ roles: ['a'], token: 'y' }, ['roles', 'token']],
    [{ id: 1, card: { cvc: 1 } }, ['id', 'card.cvc']],
    [{ card: { cvc: 1 } }, ['card.cvc']],
    [{ card: { cvc: 1 } }, [['card', 'cvc']]],
    [{ password: 'x' }, []],
  ])('says to spread a list, on %j and %j', (data, list) => {
    const { code, message } = failure(() => call(data, list));
    expect(code).toBe('invalid-path');
    expect(message).toMatch(/^An array is one path, .* Spread a list of paths: \.\.\.paths\.$/);
    expect(() => call(data, ...list)).not.toThrow();
  });

  test.each<[object, unknown]>([
    [{ id: 1 }, ['owner', 'id']],
    [{ id: 1, owner: null }, ['owner', 'id']],
    [{ id: 1, owner: {} }, ['owner', 'id']],
    [{ id: 1, owner: 'ada' }, ['owner', 'name']],
    [{ id: 1, owner: 'ada' }, 'owner.id'],
    [{ id: 1 }, ['a[']],
    [{ id: 1 }, ['']],
    [{ keys: [{ id: 1 }] }, 'keys.secret'],
    [{ list: [{ secret: 1 }] }, [each, 'secret']],
  ])('takes a place that is merely absent, on %j and %j', (data, path) => {
    const result = call(data, path);
    if (name === 'omit') expect(result).toBe(data);
    else expect(untyped.get(result, path)).toBeUndefined();
  });
});

describe.each(['omit', 'pick', 'remove', 'removeInPlace'] as const)('%s', (name) => {
  const call = untyped[name];

  test.each<[unknown, unknown, string]>([
    [{ keys: [{ secret: 1 }] }, 'keys.secret', 'at keys: it is an array. Try keys[*].secret.'],
    [{ keys: [{ secret: 1 }] }, ['keys', 'secret'], 'Try keys[*].secret.'],
    [[{}, { secret: 1 }], 'secret', 'at the root: it is an array. Try [*].secret.'],
    [[{ a: [{ b: { c: 1 } }] }], '[*].a.b.c', 'at [0].a: it is an array. Try [*].a[*].b.c.'],
    [{ 'x.token': 1 }, 'x.token', 'For the key of that name, write ["x.token"].'],
  ])('shows the spelling that would match, on %j and %j', (data, path, ending) => {
    const { code, message } = failure(() => call(data, path));
    expect([code, message.slice(-ending.length)]).toEqual(['invalid-path', ending]);
  });
});

test('text is two keys where those are there, even beside the one key', () => {
  expect(omit({ 'a.b': 1, a: { b: 2 } }, 'a.b')).toEqual({ 'a.b': 1, a: {} });
});

test('the empty name is a key, and not the whole data', () => {
  const user = { id: 1, password: 'x' };
  expect(pick(user, ...'id,'.split(','))).toStrictEqual({ id: 1 });
  expect(omit(user, ...'password,'.split(','))).toStrictEqual({ id: 1 });
  expect(pick({ '': 1, a: 2 }, '')).toStrictEqual({ '': 1 });
});

describe.each(['omit', 'pick'] as const)('%s, further down', (name) => {
  const call = untyped[name];

  test.each<[object, string, string]>([
    [{ u: [{}, { keys: [{ secret: 1 }] }] }, 'u.keys.secret', 'Try u[*].keys[*].secret.'],
    [{ u: [[{ secret: 1 }]] }, 'u.secret', 'Try u[*][*].secret.'],
    [{ u: [{ secret: 1 }] }, 'u.*.secret', 'Write [*] for every child'],
  ])('%j refuses %s', (data, path, advice) => {
    expect(failure(() => call(data, path)).message).toContain(advice);
  });

  test('an array that holds itself is a plain miss', () => {
    const ring: unknown[] = [];
    ring.push(ring, ring);
    expect(() => call({ ring }, 'ring.secret')).not.toThrow();
  });
});

test('where the data holds one or many, a call may give both paths', () => {
  const author = { email: 'a', name: 'b' };
  const paths = ['author.email', 'author[*].email'];
  expect(omit({ author: [author] }, ...paths)).toEqual({ author: [{ name: 'b' }] });
  expect(pick({ author: [author] }, ...paths)).toEqual({ author: [{ email: 'a' }] });
  expect(failure(() => omit({ author: [author] }, 'author.email', 'author[*].name')).code).toBe(
    'invalid-path',
  );
});
