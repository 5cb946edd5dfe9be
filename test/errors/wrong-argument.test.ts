import { DefaultMap } from 'digwell';
import { expect, test } from 'vitest';
import { untyped } from '../support/untyped.js';

function refusal(call: () => unknown) {
  try {
    call();
  } catch (error) {
    return String(error);
  }
  return 'no error';
}

test.each([
  'get',
  'set',
  'put',
  'update',
  'remove',
  'append',
  'prepend',
  'setInPlace',
  'updateInPlace',
  'removeInPlace',
  'appendInPlace',
  'prependInPlace',
] as const)('%s names a path of the wrong sort', (name) => {
  const sorts = [
    [undefined, 'undefined'],
    [null, 'null'],
    [0, 'a number'],
    [{ length: 0 }, 'an object'],
    [new Set(), 'a Set'],
    [() => 1, 'a function'],
  ] as const;
  for (const [path, sort] of sorts) {
    expect(refusal(() => untyped[name]({}, path, () => 1))).toBe(
      `TypeError: The path must be an array or a string, but is ${sort}.`,
    );
  }
});

test.each(['update', 'updateInPlace'] as const)(
  '%s names a wrong updater, even with no match',
  (name) => {
    expect(refusal(() => untyped[name]([], '[*]', 'secret'))).toBe(
      'TypeError: The updater must be a function, but is a string.',
    );
  },
);

test.each([
  ['parsePath', ['a'], 'The path must be a string, but is an array.'],
  ['parsePointer', undefined, 'The pointer must be a string, but is undefined.'],
  ['formatPath', 'a.b', 'The path must be an array, but is a string.'],
  ['formatPointer', null, 'The path must be an array, but is null.'],
] as const)('%s names an argument of the wrong sort', (name, argument, message) => {
  expect(refusal(() => untyped[name](argument))).toBe(`TypeError: ${message}`);
});

test.each([
  ['mergeWith', [{ a: 1 }, { a: 2 }, 'secret']],
  ['mergeAll', [[{ a: 1 }, { a: 2 }], 'secret']],
  ['nest', [[[['a'], 1]], 'secret']],
] as const)('%s names a wrong resolver', (name, args) => {
  expect(refusal(() => untyped[name](...args))).toMatch(
    /^TypeError: .*(resolver|function).* a string\.$/,
  );
});

test('DefaultMap names a wrong factory', () => {
  expect(refusal(() => Reflect.construct(DefaultMap, [[]]))).toMatch(
    /^TypeError: .*factory must be a function, but is an array\.$/,
  );
});
