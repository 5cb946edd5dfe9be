import type { Simplify } from 'type-fest';
import type { AnyArray, AnyMap, AnySet, OpaqueObject } from './containers.js';

/** Objects that are not records, and so can be neither a row nor a table of columns. */
type NotRecord = AnyArray | AnyMap | AnySet | OpaqueObject;

/** What `toRows` accepts: a record, perhaps an interface, whose members are arrays. */
export type ValidColumns<Columns> = Columns extends NotRecord
  ? // A mapped type would pass an array through element by element.
    never
  : { [Name in keyof Columns]: AnyArray | undefined };

/** What `toColumns` accepts as a row. */
export type ValidRow<Row> = [Extract<Row, NotRecord>] extends [never]
  ? object
  : // `any` is an array among other things, but may be a record too.
    0 extends 1 & Row
    ? object
    : never;

/** The values that a column gives to rows: `undefined` among them if the column may be absent. */
type Cell<Column> = Column extends AnyArray ? Column[number] : undefined;

/** Whether a key stands for many, as `string` does, and so promises none. */
type IsOpen<Name extends PropertyKey> =
  Record<PropertyKey, never> extends Record<Name, unknown> ? true : false;

/** Whether a row may lack a named key, as `undefined` cells are left out. */
type MayLack<Columns, Name extends keyof Columns> =
  undefined extends Cell<Columns[Name]> ? (IsOpen<Name> extends true ? false : true) : false;

/** One row of `toRows`. */
export type RowOf<Columns> = 0 extends 1 & Columns
  ? // Untyped columns give untyped rows.
    Columns
  : Columns extends unknown
    ? [Columns[keyof Columns]] extends [undefined]
      ? // With no columns there are no rows, so this case drops out of a union.
        never
      : Simplify<
          {
            -readonly [
              Name in keyof Columns as MayLack<Columns, Name> extends true ? never : Name
            ]-?: Exclude<Cell<Columns[Name]>, undefined>;
          } & {
            -readonly [
              Name in keyof Columns as MayLack<Columns, Name> extends true ? Name : never
            ]?: Exclude<Cell<Columns[Name]>, undefined>;
          }
        >
    : never;

/** The keys of any member of a union. */
type AnyKey<Row> = Row extends unknown ? keyof Row : never;

/** What each member of a union has at a key; `undefined` where it may have nothing. */
type ValueAt<Row, Name extends PropertyKey> = Row extends unknown
  ? Name extends keyof Row
    ? Row[Name] | (IsOpen<Name> extends true ? undefined : never)
    : undefined
  : never;

/** The keys that every row has, and those of index signatures, which cannot be optional. */
type SureKey<Row, Name = AnyKey<Row>> = Name extends PropertyKey
  ? IsOpen<Name> extends true
    ? Name
    : [Row] extends [Record<Name, unknown>]
      ? Name
      : never
  : never;

/** The columns of one row or more. A key that may be in no row may have no column. */
type FilledColumns<Row> = Simplify<
  { [Name in SureKey<Row>]: ValueAt<Row, Name>[] } & {
    [Name in Exclude<AnyKey<Row>, SureKey<Row>>]?: ValueAt<Row, Name>[];
  }
>;

/** The result of `toColumns`. */
export type ColumnsOf<Rows extends AnyArray> = 0 extends 1 & Rows[number]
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
        FilledColumns<Rows[number]> | { [Name in AnyKey<Rows[number]>]?: never };
