import type { IsAny, Simplify } from 'type-fest';
import type { IsWideKey, KeysOfAny } from '../../base/keys.js';
import type { AnyArray } from '../../base/kinds.js';

/** An object that is no array, Map or Set. Not a conditional type, which generic code would fail. */
export type AnyRecord = object & { readonly [Symbol.iterator]?: never };

/** What `toRows` accepts: a record whose members are arrays. Unlike `Record`, it fits interfaces. */
export type ValidColumns<Columns> = AnyRecord & { [Name in keyof Columns]: AnyArray | undefined };

/** The values that a column gives to rows: `undefined` among them if the column may be absent. */
type Cell<Column> = Column extends AnyArray ? Column[number] : undefined;

/** Whether a row may lack a named key, as `undefined` cells are left out. */
type MayLackCell<Columns, Name extends keyof Columns> =
  undefined extends Cell<Columns[Name]> ? (IsWideKey<Name> extends true ? false : true) : false;

/** One row of `toRows`. */
export type RowOf<Columns> =
  IsAny<Columns> extends true
    ? // Untyped columns give untyped rows.
      Columns
    : Columns extends unknown
      ? [Columns[keyof Columns]] extends [undefined]
        ? // With no columns there are no rows, so this case drops out of a union.
          never
        : Simplify<
            {
              -readonly [
                Name in keyof Columns as MayLackCell<Columns, Name> extends true ? never : Name
              ]-?: Exclude<Cell<Columns[Name]>, undefined>;
            } & {
              -readonly [
                Name in keyof Columns as MayLackCell<Columns, Name> extends true ? Name : never
              ]?: Exclude<Cell<Columns[Name]>, undefined>;
            }
          >
      : never;

/** What each member of a union has at a key; `undefined` where it may have nothing. */
type CellAt<Row, Name extends PropertyKey> = Row extends unknown
  ? Name extends keyof Row
    ? Row[Name] | (IsWideKey<Name> extends true ? undefined : never)
    : undefined
  : never;

/** The keys that every row has, and those of index signatures, which cannot be optional. */
type SureKey<Row, Name = KeysOfAny<Row>> = Name extends PropertyKey
  ? IsWideKey<Name> extends true
    ? Name
    : [Row] extends [Record<Name, unknown>]
      ? Name
      : never
  : never;

/** The columns of one row or more. A key that may be in no row may have no column. */
type FilledColumns<Row> = Simplify<
  { [Name in SureKey<Row>]: CellAt<Row, Name>[] } & {
    [Name in Exclude<KeysOfAny<Row>, SureKey<Row>>]?: CellAt<Row, Name>[];
  }
>;

/** The result of `toColumns`. */
export type ColumnsOf<Rows extends AnyArray> =
  IsAny<Rows[number]> extends true
    ? // Untyped rows give untyped cells.
      Record<string, Rows[number][]>
    : Rows extends readonly [unknown, ...unknown[]]
      ? // There is a row, so there are columns.
        FilledColumns<Rows[number]>
      : // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- asks if `{}` fits
        {} extends FilledColumns<Rows[number]>
        ? // No column is promised in the first place.
          FilledColumns<Rows[number]>
        : // No rows give `{}`. As a union, one check of one column narrows them all.
          FilledColumns<Rows[number]> | { [Name in KeysOfAny<Rows[number]>]?: never };
