import { each, formatPointer, parsePath, parsePointer } from 'digwell';
import { describe, expect, test } from 'vitest';
import { failure } from '../errors/failure.js';
import { untyped } from '../support/untyped.js';

const sample = () => ({
  a: { b: 1 },
  'x.y': { z: 1 },
  rows: [{ n: 1 }],
  users: { ada: { password: 'one', tags: ['t'] }, bo: { password: 'two', tags: [] } },
});
const strict = { ifMissing: 'throw' };

describe.each([
  ['$.a.b', 'a.b'],
  ['$.rows[0].n', 'rows[0].n'],
  ['a?.b', 'a.b'],
  ['users?.ada?.password', 'users.ada.password'],
  ['x\\.y.z', '["x.y"].z'],
  ['/a/b', 'a.b'],
  ['/rows/0/n', 'rows["0"].n'],
  ['/x.y/z', '["x.y"].z'],
  [' a.b', 'a.b'],
  ['a. b', 'a.b'],
  ['a.b\r\n', 'a.b'],
  ['\uFEFFa.b', 'a.b'],
  ['$.users.*.password', 'users[*].password'],
])('%j', (text, spelling) => {
  test('is taken as keys', () => {
    const keys = parsePath(text);
    expect(untyped.get(sample(), text)).toBeUndefined();
    expect(untyped.dig(untyped.put({}, keys, 1), ...keys)).toBe(1);
  });

  test(`fails with the spelling ${spelling}, which works`, () => {
    const hint = ` Try the path ${spelling}.`;
    expect(failure(() => untyped.digOrThrow(sample(), ...parsePath(text))).message).toContain(hint);
    if (!text.includes('*')) {
      expect(failure(() => untyped.update(sample(), text, String, strict)).message).toContain(hint);
    }
    expect(untyped.get(sample(), spelling)).toBeDefined();
  });
});

test('a miss at ** points to deep', () => {
  expect(failure(() => untyped.digOrThrow(sample(), ...parsePath('a.**.b'))).message).toBe(
    'No key "**" at a. For any depth, use deep in an array path.',
  );
});

test.each([
  ['rows.0?.n', 'invalid-key', 'rows["0"].n'],
  ['$.rows[1]', 'ambiguous-parent', 'rows[1]'],
])('a write that stumbles over %j shows the spelling', (text, code, spelling) => {
  const refusal = failure(() => untyped.put(sample(), text, 1));
  expect(refusal.code).toBe(code);
  expect(refusal.message).toContain(`Try the path ${spelling}.`);
});

test('a key that the data has is not respelled', () => {
  const data = { $: { 'ok?': { n: 1 } } };
  expect(failure(() => untyped.digOrThrow(data, '$', 'ok?', 'm')).message).not.toContain('Try');
  expect(failure(() => untyped.digOrThrow(data, '$', 'ok?', 'n ')).message).toContain(
    'Try the path $["ok?"].n.',
  );
});

test.each([
  ['rows?.[0]?.n', 'rows[0].n'],
  [`$[ "x.y" ].z`, '["x.y"].z'],
  ['.rows[].n', 'rows[*].n'],
  ['rows[ 0 ]\n', 'rows[0]'],
])('the malformed %j fails with the spelling %s', (text, spelling) => {
  const refusal = failure(() => untyped.get(sample(), text));
  expect(refusal.code).toBe('syntax');
  expect(refusal.message).toContain(`Try the path ${spelling}.`);
  expect(untyped.get(sample(), spelling)).toBeDefined();
});

describe('a star outside brackets', () => {
  test.each([
    ['remove', 'users.*.password'],
    ['removeInPlace', 'users.*.password'],
    ['remove', 'users.*'],
    ['remove', 'rows.*.n'],
    ['remove', '*.*.password'],
    ['set', 'users.*.password'],
    ['setInPlace', 'users.*.password'],
    ['update', 'users.*.password'],
    ['append', 'users.*.tags'],
  ] as const)('is refused by %s at %s, where [*] would match', (name, text) => {
    const data = sample();
    const refusal = failure(() => untyped[name](data, text, String));
    expect(refusal).toMatchObject({ code: 'invalid-path', at: parsePath(text).indexOf('*') });
    expect(refusal.message).toContain('Write [*] for every child, or ["*"] for this key.');
    expect(data).toEqual(sample());
  });

  test('is a key where the data has one', () => {
    const rules = { '*': { on: true }, admin: { on: true } };
    expect(untyped.remove(rules, '*.on')).toEqual({ '*': {}, admin: { on: true } });
    expect(failure(() => untyped.remove({ '*': rules.admin }, '*.*')).at).toBe(1);
  });

  test('is a key where [*] would match nothing, or at the end of a write that adds it', () => {
    const data = sample();
    expect(untyped.remove(data, 'users.*.pin')).toBe(data);
    expect(untyped.put({ a: 1 }, '*', 2)).toEqual({ a: 1, '*': 2 });
  });

  test('has two mends, which both work', () => {
    const data = sample();
    expect(untyped.remove(data, 'users["*"].password')).toBe(data);
    expect(untyped.remove(data, ['users', '*', 'password'])).toBe(data);
    const clean = untyped.remove(data, 'users[*].password');
    expect(untyped.digAll(clean, 'users', each, 'password')).toEqual([]);
  });
});

test('a pointer knows no data, so -1 is a name in it and length is one that an array has', () => {
  const keys = parsePointer(formatPointer(['list', -1]));
  expect(untyped.dig({ list: ['a'] }, ...keys)).toBeUndefined();
  expect(untyped.dig({ list: { '-1': 'a' } }, ...keys)).toBe('a');
  expect(untyped.dig({ list: ['a'] }, ...parsePointer('/list/length'))).toBe(1);
});
