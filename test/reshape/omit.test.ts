import { deep } from 'digwell';
import { expect, test } from 'vitest';
import { failure } from '../errors/failure.js';
import { untyped } from '../support/untyped.js';

const { omit } = untyped;

test('removes at all its paths, and shares the rest', () => {
  const user = { password: 'x', cards: [{ no: 1, cvc: 2 }], home: {}, note: undefined };
  const next = omit(user, 'password', 'cards[*].cvc', 'note') as typeof user;
  expect(next).toStrictEqual({ cards: [{ no: 1 }], home: {} });
  expect(next.home).toBe(user.home);
});

test('takes every path to refer to the input', () => {
  expect(omit([0, 1, { a: 1, b: 2 }, 3], '[0]', '[1]', '[2].a', '[-4]')).toEqual([{ b: 2 }, 3]);
});

test('takes a place and a part of it', () => {
  expect(omit({ a: { b: 1 }, c: { b: 2 } }, 'a.b', 'a', [deep, 'b'])).toEqual({ c: {} });
});

test('gives the input if nothing goes', () => {
  const data = { a: 1 };
  expect(omit(data)).toBe(data);
  expect(omit(data, 'b', 'a.b')).toBe(data);
});

test('keeps the class of what it copies', () => {
  class User {
    name = 'Ada';
    pin = 1;
    token = 2;
  }
  const next = omit(new User(), 'pin', 'token');
  expect([next instanceof User, Object.keys(next as object)]).toEqual([true, ['name']]);
});

test.each<[unknown, string]>([
  ['users.*.password', 'invalid-path'],
  ['users.length', 'invalid-key'],
  ['url.href', 'read-only'],
  ['users[', 'syntax'],
])('refuses %j as remove does', (path, code) => {
  const data = { id: 1, users: [{ password: 'x' }], url: new URL('https://example.com') };
  const refusal = failure(() => omit(data, 'id', path));
  expect(refusal.code).toBe(code);
  expect(refusal).toEqual(failure(() => untyped.remove(data, path)));
});

test('takes a number or a symbol for one key, as pick does', () => {
  const secret = Symbol();
  const data = { 404: 'a', [secret]: 'b', id: 1 };
  expect(omit(data, 404, secret)).toStrictEqual({ id: 1 });
  expect(untyped.pick(data, 404, secret)).toStrictEqual({ 404: 'a', [secret]: 'b' });
  expect(omit(['a', 'b', 'c'], 0, -1)).toEqual(['b']);
  expect(() => omit(data, null)).toThrow(TypeError);
});
