import type { RowOf, ValidColumns } from '../../types/known/reshape/columns.js';
import { describe } from '../containers/describe.js';
import { kindOf, type Members } from '../containers/kind.js';
import { ownKeys } from '../containers/list.js';
import { putOwn } from '../containers/write.js';
import { wrongArgument } from '../errors/wrong-argument.js';
import { fail } from '../path/fail.js';
import { placeOf } from '../path/place.js';

/**
 * Turns a record of columns into an array of rows.
 * Columns of unequal length are a `PathError`, and an `undefined` cell is left out of its row.
 *
 * @param columns - An object whose values are arrays of one length.
 *
 * @example
 * ```ts
 * toRows({ x: [1, 2], y: ['a', 'b'] }); // => [{ x: 1, y: 'a' }, { x: 2, y: 'b' }]
 * ```
 */
export function toRows<Columns extends ValidColumns<Columns>>(columns: Columns): RowOf<Columns>[] {
  if (kindOf(columns) !== 'object') wrongArgument('The columns', 'an object', columns);
  let rows: object[] = [];
  let first: PropertyKey | undefined;
  for (const name of ownKeys(columns)) {
    const column = (columns as Members)[name];
    if (column === undefined) continue;
    if (!Array.isArray(column)) {
      fail('unsupported-value', `Found ${describe(column)}`, [name], 'A column must be an array');
    }
    if (first === undefined) {
      first = name;
      rows = Array.from(column, () => ({}));
    } else if (column.length !== rows.length) {
      const mend = `It must match length ${String(rows.length)} at ${placeOf([first])}`;
      fail('unequal-lengths', `Found a column of length ${String(column.length)}`, [name], mend);
    }
    rows.forEach((row, index) => {
      const cell: unknown = column[index];
      if (cell !== undefined) putOwn(row, name, cell);
    });
  }
  return rows as RowOf<Columns>[];
}
