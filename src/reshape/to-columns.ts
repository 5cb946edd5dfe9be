import type { AnyRecord, ColumnsOf } from '../../types/known/reshape/columns.js';
import { describe } from '../containers/describe.js';
import { kindOf, type Members } from '../containers/kind.js';
import { ownKeys } from '../containers/list.js';
import { putOwn } from '../containers/write.js';
import { wrongArgument } from '../errors/wrong-argument.js';
import { fail } from '../path/fail.js';

/**
 * Turns an array of rows into a record of columns, with `undefined` where a row lacks a key.
 * No rows give `{}`, so the type promises columns only if it knows of a row.
 *
 * @param rows - An array of objects.
 *
 * @example
 * ```ts
 * toColumns([{ x: 1, y: 'a' }, { x: 2 }]); // => { x: [1, 2], y: ['a', undefined] }
 * ```
 */
// The tuple in the constraint has an array literal inferred as one, and so known to have a row.
export function toColumns<Rows extends readonly AnyRecord[] | readonly [AnyRecord]>(
  rows: Rows,
): ColumnsOf<Rows> {
  if (kindOf(rows) !== 'array') wrongArgument('The rows', 'an array', rows);
  const columns: Record<PropertyKey, unknown[]> = {};
  for (const [index, row] of rows.entries()) {
    if (kindOf(row) !== 'object') {
      fail('unsupported-value', `Found ${describe(row)}`, [index], 'A row must be an object');
    }
    for (const name of ownKeys(row)) {
      if (!Object.hasOwn(columns, name)) putOwn(columns, name, Array(rows.length).fill(undefined));
      (columns[name] as unknown[])[index] = (row as Members)[name];
    }
  }
  return columns as ColumnsOf<Rows>;
}
