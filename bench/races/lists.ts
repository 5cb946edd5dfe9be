// One long list.
import { race } from '../race.js';

interface Row {
  id: number;
  v: number;
}

const rows = (length: number): Row[] => Array.from({ length }, (_, id) => ({ id, v: id % 10 }));
const isDone = (row: Row) => row.v < 3;
const open = (list: Row[]) => list.filter((row) => !isDone(row));
// A check of every row would take longer than the race.
const sampled = (list: unknown) => [(list as Row[]).length, (list as Row[]).filter((_, at) => at % 997 === 0)];

export const removeRows = race({
  title: '`remove` by a predicate, a million rows',
  cases: () => [rows(1e6)],
  expected: open,
  comparable: sampled,
  contenders: {
    async digwell() {
      const { remove } = await import('digwell');
      return (list) => remove(list, [isDone]);
    },
    async lodash() {
      const { default: reject } = await import('lodash/reject.js');
      return (list) => reject(list, isDone);
    },
    '`filter`': () => open,
  },
});

// Each call works on a copy, so that the next has as much to remove.
export const removeRowsInPlace = race({
  title: '`removeInPlace` by a predicate, 5,000 rows',
  cases: () => [rows(5000)],
  expected: open,
  contenders: {
    async digwell() {
      const { removeInPlace } = await import('digwell');
      return (list) => removeInPlace(list.slice(), [isDone]);
    },
    async lodash() {
      const { default: remove } = await import('lodash/remove.js');
      return (list) => {
        const copy = list.slice();
        remove(copy, isDone);
        return copy;
      };
    },
  },
});

export const pickColumn = race({
  title: '`pick` with `[*]`, a million rows',
  cases: () => [rows(1e6)],
  expected: (list) => list.map(({ v }) => ({ v })),
  comparable: sampled,
  contenders: {
    async digwell() {
      const { pick } = await import('digwell');
      return (list) => pick(list, '[*].v');
    },
    async 'lodash, in a `map`'() {
      const { default: pick } = await import('lodash/pick.js');
      return (list) => list.map((row) => pick(row, 'v'));
    },
  },
});
