import { toColumns, toRows } from 'digwell';
import { expectType } from 'tsd';

interface Columns {
  readonly id: readonly number[];
  name: (string | null)[];
  age: (number | undefined)[];
  note?: string[];
}
interface Person {
  readonly id: number;
  name: string;
  age?: number;
}
type Shape = { kind: 'dot' } | { kind: 'disc'; radius: number };
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- conjures a value
declare function of<Value>(): Value;

expectType<{ x: number; y: string }[]>(toRows({ x: [1, 2], y: ['a', 'b'] }));
expectType<{ x: 1 | 2 }[]>(toRows({ x: [1, 2] } as const));
expectType<{ id: number; name: string | null; age?: number; note?: string }[]>(
  toRows(of<Columns>()),
);
expectType<{ [name: string]: number }[]>(toRows(of<Record<string, (number | undefined)[]>>()));
expectType<({ a: 1 } | { b: 2 })[]>(toRows(of<{ a: 1[] } | { b: 2[] }>()));
expectType<{ a?: unknown }[]>(toRows(of<{ a: unknown[] }>()));
expectType<never[]>(toRows({}));

// @ts-expect-error -- a column must be an array
toRows({ x: [1], y: 'a' });
// @ts-expect-error -- an array is not a record
toRows([[1], [2]]);
// @ts-expect-error -- nor is a Map
toRows(new Map([['x', [1]]]));

// Rows written out, or typed as one or more, are known to give columns.
expectType<{ x: number[]; y: string[] }>(toColumns([{ x: 1, y: 'a' }]));
expectType<{ x: number[]; y?: (string | undefined)[] }>(toColumns([{ x: 1, y: 'a' }, { x: 2 }]));
expectType<{ id: number[]; name: string[]; age?: (number | undefined)[] }>(
  toColumns(of<[Person, ...Person[]]>()),
);
expectType<{ kind: ('dot' | 'disc')[]; radius?: (number | undefined)[] }>(
  toColumns(of<[Shape, ...Shape[]]>()),
);

// An array may be empty, and then there are no columns: one check narrows them all.
const columns = toColumns(of<readonly Person[]>());
expectType<number[] | undefined>(columns.id);
if (columns.id) expectType<string[]>(columns.name);
expectType<{ id: number; name: string; age?: number }[]>(toRows(columns));
expectType<{ [name: string]: (number | undefined)[] }>(toColumns(of<Record<string, number>[]>()));

// @ts-expect-error -- rows must be an array
toColumns({ x: [1] });
// @ts-expect-error -- a row must be an object
toColumns([1, 2]);
// @ts-expect-error -- an array is not a record
toColumns([[1], [2]]);
// @ts-expect-error -- a row may not be missing
toColumns(of<(Person | undefined)[]>());

// Generic code can pass its rows on.
export function firstColumns<Row extends Person>(rows: Row[]) {
  return toColumns(rows);
}
export function firstRows<Table extends Record<string, number[]>>(table: Table) {
  return toRows(table);
}

// Untyped data stays untyped.
type Untyped = ReturnType<typeof JSON.parse>;
expectType<Untyped[]>(toRows(of<Untyped>()));
expectType<Record<string, Untyped[]>>(toColumns(of<Untyped[]>()));
