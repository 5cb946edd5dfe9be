import { digOrThrow, each, oneOf, PathError } from 'digwell';
import { describe, expect, test } from 'vitest';
import { untyped } from '../support/untyped.js';
import { failure } from './failure.js';

// Every value in this data contains 4242, which no message may.
const data = () => ({
  user: { contact: { email: 'x4242' }, pin: 4242, since: new Date(4242), boss: null },
  rows: [{ id: 4242 }, { id: 42424 }],
  map: new Map<unknown, unknown>([['colour', 'x4242']]),
  set: new Set(['x4242']),
  url: new URL('https://example.com/4242'),
  frozen: Object.freeze({ n: 4242 }),
  'a.b': {},
});

test('a PathError is an Error with a name, and a path of its own', () => {
  const path = ['a'];
  const error = new PathError('Lost.', { code: 'missing', path, at: 0 });
  path.pop();
  expect(error).toBeInstanceOf(Error);
  expect([String(error), error.code, error.path, error.at]).toEqual([
    'PathError: Lost.',
    'missing',
    ['a'],
    0,
  ]);
  expect('position' in error).toBe(false);
});

describe('digOrThrow', () => {
  test.each<[unknown[], string, number, string]>([
    [
      ['user', 'contact', 'emial'],
      'missing',
      2,
      'No key "emial" at user.contact. Did you mean "email"?',
    ],
    [['User', 'pin'], 'missing', 0, 'No key "User" at the root. Did you mean "user"?'],
    [['user', 'address', 'city'], 'missing', 1, 'No key "address" at user.'],
    [['user', 'boss', 'name'], 'missing', 2, 'No key "name" at user.boss: found null there.'],
    [['user', 'pin', 'n'], 'not-container', 2, 'No key "n" at user.pin: found a number there.'],
    [['user', 'since', 'n'], 'not-container', 2, 'No key "n" at user.since: found a Date there.'],
    [['rows', 5, 'id'], 'missing', 1, "No key 5 at rows: the array's length is 2."],
    [['rows', -1, 'name'], 'missing', 2, 'No key "name" at rows[1].'],
    [['rows', each, 'name'], 'missing', 2, 'No key "name" at rows[0].'],
    [['rows', () => false, 'id'], 'missing', 1, "No match at rows: the array's length is 2."],
    [['user', oneOf('x', 'y')], 'missing', 1, 'No match at user.'],
    [['map', 'color'], 'missing', 1, 'No key "color" at map. Did you mean "colour"?'],
    [['map', { id: 4242 }], 'missing', 1, 'No key … at map.'],
    [['set', 'x424'], 'missing', 1, 'No key "x424" at set.'],
    [['set', each, 'n'], 'not-container', 2, 'No key "n" at set[*]: found a string there.'],
    [['a.b', Symbol('tag')], 'missing', 1, 'No key Symbol(tag) at ["a.b"].'],
  ])('at %o', (path, code, at, message) => {
    expect(failure(() => untyped.digOrThrow(data(), ...path))).toEqual({ code, path, at, message });
  });

  test('on missing data', () => {
    expect(failure(() => untyped.digOrThrow(undefined, 'a')).message).toBe(
      'No key "a" at the root: found undefined there.',
    );
  });

  test('offers no key that is near only by being short', () => {
    expect(failure(() => untyped.digOrThrow({ id: 1 }, 'at')).message).toBe(
      'No key "at" at the root.',
    );
  });

  test('offers no key that is absent too', () => {
    const env: Record<string, string | undefined> = { HOST: undefined };
    expect(failure(() => digOrThrow(env, 'HOTS')).message).toBe('No key "HOTS" at the root.');
  });

  test('runs no getter beside the path to explain a miss', () => {
    const session = {
      get user(): string {
        throw new Error('Not signed in.');
      },
    };
    expect(failure(() => untyped.digOrThrow(session, 'token')).code).toBe('missing');
  });
});

describe('a write', () => {
  test.each<
    [
      'put' | 'update' | 'remove' | 'append' | 'prepend' | 'setInPlace',
      unknown[],
      string,
      number,
      string,
    ]
  >([
    [
      'put',
      ['user', 'pin', 'n'],
      'not-container',
      2,
      'Cannot write key "n" at user.pin: found a number there. Replace it first.',
    ],
    [
      'put',
      ['rows', each, 'id', 'n'],
      'not-container',
      3,
      'Cannot write key "n" at rows[0].id: found a number there. Replace it first.',
    ],
    [
      'put',
      ['set', each, 'n'],
      'not-container',
      2,
      'Cannot write key "n" at set[*]: found a string there. Replace it first.',
    ],
    [
      'put',
      ['users', 900000000, 'name'],
      'ambiguous-parent',
      1,
      'Cannot write key 900000000 at users: nothing is there. For an id, pass "900000000". For an array, start at 0.',
    ],
    [
      'put',
      ['cache', { id: 4242 }],
      'ambiguous-parent',
      1,
      'Cannot write key … at cache: nothing is there. Create it first.',
    ],
    [
      'put',
      ['rows', 3],
      'out-of-range',
      1,
      "Cannot write key 3 at rows: the array's length is 2. Use append to add to it.",
    ],
    [
      'update',
      ['rows', 2],
      'out-of-range',
      1,
      "Cannot write key 2 at rows: the array's length is 2. Use append to add to it, or pass { ifMissing: 'force' }.",
    ],
    [
      'put',
      ['rows', 'first'],
      'invalid-key',
      1,
      'Cannot write key "first" at rows: an array takes an index.',
    ],
    [
      'put',
      ['user', undefined],
      'invalid-key',
      1,
      'Cannot write key undefined at user: an object takes a string, number or symbol.',
    ],
    [
      'put',
      ['set', 'y', 'n'],
      'missing',
      1,
      'Cannot write key "y" at set: the Set has no such member.',
    ],
    [
      'put',
      ['url', 'hash'],
      'not-copyable',
      1,
      'Cannot write key "hash" at url: a copy would lose the hidden state of a URL. Use setInPlace.',
    ],
    ['remove', [], 'invalid-path', 0, 'Cannot write at the root: remove needs a key.'],
    [
      'append',
      ['user', 'pin'],
      'not-list',
      2,
      'Cannot write at user.pin: append needs an array or a Set, but found a number.',
    ],
    [
      'prepend',
      ['set'],
      'not-list',
      1,
      'Cannot write at set: prepend needs an array, but found a Set.',
    ],
    [
      'setInPlace',
      ['frozen', 'n'],
      'read-only',
      1,
      'Cannot write key "n" at frozen: it is frozen or read-only.',
    ],
    ['setInPlace', [], 'invalid-path', 0, 'Cannot replace the root in place. Use set.'],
  ])('%s at %o', (name, path, code, at, message) => {
    const input = data();
    expect(failure(() => untyped[name](input, path, () => 4242))).toEqual({
      code,
      path,
      at,
      message,
    });
    expect(input).toStrictEqual(data());
  });

  test('gives the segments of a string path', () => {
    expect(failure(() => untyped.set(data(), 'rows[*].id.n', 1)).path).toEqual([
      'rows',
      each,
      'id',
      'n',
    ]);
  });
});

describe('text', () => {
  test.each<['parsePath' | 'parsePointer', string, unknown[], string]>([
    ['parsePath', 'a.b..c', ['a', 'b'], 'Expected a key at position 4 of "a.b..c".'],
    ['parsePath', 'a[0]b', ['a', 0], 'Expected "." or "[" at position 4 of "a[0]b".'],
    ['parsePath', 'a[[', ['a'], 'Expected an index, * or a key at position 2 of "a[[".'],
    ['parsePath', 'a[0', ['a'], 'Expected "]" at position 3 of "a[0".'],
    ['parsePath', '["a', [], 'Expected a closing quote at position 3 of "[\\"a".'],
    [
      'parsePath',
      '["\\n"]',
      [],
      'Expected " or \\ after the backslash at position 3 of "[\\"\\\\n\\"]".',
    ],
    ['parsePointer', 'a', [], 'Expected "/" at position 0 of "a".'],
    ['parsePointer', '/a/~b', ['a'], 'Expected 0 or 1 after "~" at position 4 of "/a/~b".'],
  ])('%s of %j', (name, text, path, message) => {
    expect(failure(() => untyped[name](text))).toMatchObject({
      code: 'syntax',
      path,
      at: path.length,
      message,
    });
  });

  test('is not repeated if it is long', () => {
    expect(failure(() => untyped.parsePath(`${'a'.repeat(5000)}]`)).message).toBe(
      'Expected "." or "[" at position 5000 of the path.',
    );
  });

  test('cannot hold a predicate', () => {
    expect(failure(() => untyped.formatPath(['a', () => true])).message).toBe(
      'Cannot write segment 1 as text: it is a function. Use a string or a safe integer.',
    );
  });
});
