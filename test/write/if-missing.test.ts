import { DefaultMap, each, oneOf } from 'digwell';
import { describe, expect, test, vi } from 'vitest';
import { failure } from '../errors/failure.js';
import { untyped } from '../support/untyped.js';

const skip = { ifMissing: 'skip' };
const strict = { ifMissing: 'throw' };

const sample = () => ({
  user: { name: 'Ada', nick: null },
  guest: null,
  count: 5,
  rows: [{ id: 1, cell: { n: 1 } }, { id: 2 }],
  byId: new Map([[1, { n: 1 }]]),
  members: new Set([{ n: 1 }]),
  none: [],
});

describe.each(['set', 'update', 'setInPlace', 'updateInPlace'] as const)('%s', (name) => {
  const write = (data: unknown, path: unknown, ...last: unknown[]) =>
    untyped[name](data, path, name.startsWith('set') ? 9 : () => 9, ...last);

  describe.each([
    [['usr', 'name']],
    [['guest', 'name']],
    [['guest', 'name', 'first']],
    [['count', 'n']],
    [['rows', 2, 'id']],
    [['rows', 7, 'id']],
    [['rows', -3, 'id']],
    [['rows', 'first', 'id']],
    [['gone', 7, 'id']],
    [['byId', 2, 'n']],
    [['members', {}, 'n']],
    [['gone', each, 'id']],
    [['guest', each]],
    [['rows', (row: { id: number }) => row.id === 3, 'id']],
    [['user', oneOf('age')]],
  ])('where %j has no parent', (path) => {
    test('skip changes nothing', () => {
      const data = sample();
      expect(write(data, path, skip)).toBe(data);
      expect(data).toStrictEqual(sample());
    });

    test('throw gives the error of digOrThrow', () => {
      const data = sample();
      expect(failure(() => write(data, path, strict))).toEqual(
        failure(() => untyped.digOrThrow(data, ...path)),
      );
      expect(data).toStrictEqual(sample());
    });
  });

  test.each([skip, strict])('writes what is there, null too, with %j', (options) => {
    for (const path of ['user.name', 'user.nick', 'rows[-1].id', 'byId[1].n', 'rows[*].id']) {
      expect(write(sample(), path, options)).toStrictEqual(write(sample(), path));
    }
  });

  test('skip passes over only the matches that lack the place', () => {
    expect(write(sample().rows, [each, 'cell', 'n'], skip)).toStrictEqual([
      { id: 1, cell: { n: 9 } },
      { id: 2 },
    ]);
  });

  test('throw names the match that lacks the place, and changes no other', () => {
    const data = sample();
    const path = ['rows', each, 'cell', 'n'];
    expect(failure(() => write(data, path, strict))).toMatchObject({
      code: 'missing',
      message: 'No key "cell" at rows[1].',
      path,
      at: 2,
    });
    expect(data).toStrictEqual(sample());
  });

  test('throw lets each match nothing, and a predicate match in only some places', () => {
    const data = sample();
    expect(write(data, 'none[*].id', strict)).toBe(data);
    expect(write([[1], [2]], [each, (n: number) => n === 2], strict)).toEqual([[1], [9]]);
  });

  test('runs no factory', () => {
    const factory = vi.fn(() => ({ n: 0 }));
    const map = new DefaultMap(factory);
    expect(write(map, ['a', 'n'], skip)).toBe(map);
    expect(failure(() => write(map, ['a', 'n'], strict)).code).toBe('missing');
    expect(factory).not.toHaveBeenCalled();
    expect(map.size).toBe(0);
  });

  test.each([undefined, null])('takes a root that is %s for a missing parent', (root) => {
    expect(write(root, ['a'], skip)).toBe(root);
    expect(failure(() => write(root, ['a'], strict)).code).toBe('missing');
  });

  test.each([undefined, {}, { ifMissing: undefined }, { ifMissing: 'create' }])(
    'creates parents with %j',
    (options) => {
      expect(write({}, 'a.b', options)).toEqual({ a: { b: 9 } });
    },
  );

  test.each([null, 'skip', true, 0, [], () => 1, { ifMissing: 'ignore' }, { ifmissing: 'skip' }])(
    'refuses the last argument %j',
    (options) => {
      const data = { a: 1 };
      expect(() => write(data, 'a', options)).toThrow(TypeError);
      expect(() => write(data, 'a', options)).toThrow(/'create'.*'skip'.*'throw'/);
      expect(data).toEqual({ a: 1 });
    },
  );

  test('ignores the index and the array that map passes to a callback', () => {
    expect(write({}, 'a.b', 0, [9])).toEqual({ a: { b: 9 } });
  });
});

describe.each(['set', 'setInPlace'] as const)('%s needs only the parent', (name) => {
  test.each([skip, strict])('with %j', (options) => {
    expect(untyped[name]({ a: {} }, 'a.b', 1, options)).toEqual({ a: { b: 1 } });
    expect(untyped[name](new Map(), ['k'], 1, options)).toEqual(new Map([['k', 1]]));
    expect(untyped[name]([0], [1], 1, options)).toEqual([0, 1]);
    expect(failure(() => untyped[name]([0], [2], 1, options)).code).toBe('out-of-range');
  });
});

describe.each(['update', 'updateInPlace'] as const)('%s needs the value', (name) => {
  test.each([
    [{ a: {} }, ['a', 'b']],
    [{ a: undefined }, ['a']],
    [[1], [1]],
    [[1], [-2]],
    [new Set([1]), [2]],
    [new DefaultMap(() => 0), ['a']],
    [undefined, []],
  ])('in %j at %j', (data, path) => {
    const updater = vi.fn();
    expect(untyped[name](data, path, updater, skip)).toBe(data);
    expect(failure(() => untyped[name](data, path, updater, strict))).toEqual(
      failure(() => untyped.digOrThrow(data, ...path)),
    );
    expect(updater).not.toHaveBeenCalled();
  });
});
