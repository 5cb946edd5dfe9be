// Each cell of the manual's table of writes, against what the write does.
import { PathError, where } from 'digwell';
import { expect, test } from 'vitest';
import { untyped } from '../support/untyped.js';
import { read } from './blocks.js';

type Write = (data: object, path: unknown[]) => unknown;

const set =
  (ifMissing?: string): Write =>
  (data, path) =>
    untyped.set(data, path, 7, { ifMissing });
const update =
  (ifMissing?: string): Write =>
  (data, path) =>
    untyped.update(data, path, () => 7, { ifMissing });
const call =
  (name: 'put' | 'append' | 'prepend' | 'insert'): Write =>
  (data, path) =>
    untyped[name](data, path, 7);
/** A path to a list, for the writes whose path must go on to an index. */
const indexed =
  (write: Write): Write =>
  (data, path) =>
    write(data, typeof path.at(-1) === 'string' ? [...path, 0] : path);

const rows: Record<string, Write[]> = {
  'set, put': [set(), call('put')],
  "set, 'skip'": [set('skip')],
  "set, 'throw'": [set('throw')],
  update: [update()],
  "update, 'skip'": [update('skip')],
  "update, 'throw'": [update('throw')],
  "set or update, 'force'": [set('force'), update('force')],
  'append, prepend': [call('append'), call('prepend')],
  'remove, omit': [
    (data, path) => untyped.remove(data, path),
    (data, path) => untyped.omit(data, path),
  ],
  'insert, the to of move': [
    indexed(call('insert')),
    indexed((data, path) => untyped.move(data, ['other', 0], path)),
  ],
  'the from of move': [indexed((data, path) => untyped.move(data, path, ['other', 0]))],
};

/** Two paths for each column. The third column's are the next index, and one further out. */
const columns = [
  [
    ['absent', 'key'],
    ['none', 'key'],
  ],
  [
    ['object', 'key'],
    ['map', 'key'],
  ],
  [
    ['list', 1],
    ['list', 3],
  ],
  [
    ['list', where({ id: 9 })],
    ['list', () => false],
  ],
];

function outcome(write: Write, path: unknown[]) {
  const data = { none: null, object: {}, map: new Map(), list: [{ id: 1 }], other: [{ id: 2 }] };
  try {
    return write(data, path) === data ? 'no change' : 'writes';
  } catch (error) {
    if (error instanceof PathError) return 'throws';
    throw error;
  }
}

function outcomesIn(cell: string) {
  if (cell.endsWith('if next, else throws')) return ['writes', 'throws'];
  return cell === 'no change' || cell === 'throws' ? [cell, cell] : ['writes', 'writes'];
}

const table = /^\| Write .*\n.*\n((?:\|.*\n)+)/m.exec(read('docs/writing.md'))?.[1] ?? '';
const lines = table
  .replace(/`|\[|\]\(.*?\)/g, '')
  .trim()
  .split('\n')
  .map((line) =>
    line
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );

test('the table has a row for every write', () => {
  expect(lines.map(([name]) => name)).toEqual(Object.keys(rows));
});

test.each(lines)('%s does as the table says', (name, ...cells) => {
  for (const write of rows[name] ?? []) {
    const outcomes = columns.map((paths) => paths.map((path) => outcome(write, path)));
    expect(outcomes).toEqual(cells.map(outcomesIn));
  }
});
