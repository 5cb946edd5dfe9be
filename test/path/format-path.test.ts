import { deep, each, formatPath, oneOf, parsePath } from 'digwell';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { failure } from '../errors/failure.js';
import { untyped } from '../support/untyped.js';
import { wellFormed } from './texts.js';

// Users store these strings, so none of them may change.
test.each<[(string | number | typeof each)[], string]>([
  [[], ''],
  [['user', 'tags', 0], 'user.tags[0]'],
  [[0, 'a', -1], '[0].a[-1]'],
  [['rows', each, 'id'], 'rows[*].id'],
  [
    ['content-type', '$ref', '@id', '_x', '2fa', 'é', '日本'],
    'content-type.$ref.@id._x.2fa.é.日本',
  ],
  [['__proto__', 'constructor'], '__proto__.constructor'],
  [['a', '0', '-1', '007'], 'a["0"]["-1"]["007"]'],
  [['', 'a'], '[""].a'],
  [['*'], '["*"]'],
  [['a.b', 'c d', '[0]', 'a/b', '😀'], '["a.b"]["c d"]["[0]"]["a/b"]["😀"]'],
  [['"', '\\', '\n'], '["\\""]["\\\\"]["\n"]'],
  [[Number.MAX_SAFE_INTEGER], '[9007199254740991]'],
])('%o is written as %j', (path, text) => {
  expect(formatPath(path)).toBe(text);
});

test.each(wellFormed)('the segments of %j survive being written and parsed', (_, segments) => {
  expect(parsePath(formatPath(segments))).toStrictEqual(segments);
});

test('any list of string and integer keys survives being written and parsed', () => {
  const key = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.string({
      unit: fc.constantFrom('.', '[', ']', '"', '\\', '*', '-', '0', '1', 'e', '\n', '\ud800'),
    }),
    fc.maxSafeInteger(),
    fc.bigInt().map(String),
  );
  fc.assert(
    fc.property(fc.array(key), (keys) => {
      expect(parsePath(formatPath(keys))).toStrictEqual(keys);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test.each([
  [1.5],
  [NaN],
  [2 ** 53],
  [Symbol('s')],
  [deep],
  [oneOf('a')],
  [() => true],
  [null],
  [undefined],
])('the segment %o, which text could not give back, is refused', (segment) => {
  expect(failure(() => untyped.formatPath(['a', segment]))).toMatchObject({
    code: 'invalid-key',
    at: 1,
  });
});
