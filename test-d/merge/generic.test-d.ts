/* eslint-disable @typescript-eslint/no-unnecessary-type-parameters -- they are what is tested */
import {
  concat,
  drop,
  each,
  get,
  matchBy,
  merge,
  mergeAll,
  mergeWith,
  override,
  pick,
  set,
  sum,
  union,
  update,
  type Merge,
  type Overrides,
} from 'digwell';
import { expectAssignable, expectType } from 'tsd';
import { a, options, type Options } from './fixtures.js';

// A merge of generic inputs passes for what a spread of them would.
export function open<Data extends object, Other extends object>(data: Data, other: Other) {
  const patch = a<Partial<Data>>();
  expectAssignable<Data>(merge(data, patch));
  expectAssignable<Data>(merge(data, data));
  expectAssignable<Data>(merge(patch, data));
  expectAssignable<Data>(merge(data, a<Overrides<Data> | undefined>(), a<boolean>() && patch));
  expectAssignable<Data>(merge(data, ...[patch, patch].reverse()));
  expectAssignable<Data>(mergeAll([data, ...[patch].reverse()]));
  expectAssignable<Data>(mergeWith(data, patch, concat));
  expectAssignable<Partial<Data>>(merge(patch, patch));
  expectAssignable<Partial<Data>>(mergeAll([data].reverse()));
  expectAssignable<Data & Other>(merge(data, other));
  expectAssignable<Merge<Data, Other>>(merge(data, other));
  mergeWith(data, data, (left) => (expectType<unknown>(left), left));
  // @ts-expect-error
  expectAssignable<Data>(merge(patch, patch));
  // @ts-expect-error
  expectAssignable<Data>(mergeAll([data].reverse()));
  // @ts-expect-error
  expectAssignable<Other>(merge(data, a<Other | undefined>()));
}

// Rules and resolvers go by the constraint.
export function constrained<Data extends Options>(data: Data, patches: Partial<Data>[]) {
  expectAssignable<Data>(merge(data, { db: { port: 1 } }));
  expectAssignable<Options>(merge(options, data));
  expectAssignable<number>(merge(data, { db: { pool: 1 } }).db.pool);
  expectAssignable<Data>(
    mergeWith(data, patches[0], {
      plugins: union,
      db: { port: (left, right) => (expectType<number>(left), left + right) },
      items: matchBy('id', { qty: (left, right) => left + right }),
    }),
  );
  expectAssignable<Data>(mergeAll([data, ...patches], { quota: { [each]: sum } }));
  expectAssignable<number>(mergeWith(data, data, { name: (name) => name.length }).name);
  // @ts-expect-error
  mergeWith(data, data, { plugns: union });
  // @ts-expect-error
  mergeAll(patches, { name: sum });
  // @ts-expect-error
  expectAssignable<Data>(mergeWith(data, data, { name: (name) => name.length }));
  // @ts-expect-error
  expectAssignable<Data>(mergeAll([data, ...patches], { name: () => drop }));
}

export const total = <Counts extends Record<string, number>>(left: Counts, right: Counts): Counts =>
  mergeWith(left, right, (one, other) => one + other);

export abstract class Tally {
  hits = 0;
  plus(other: Partial<this>): this {
    return mergeWith(this, other, { hits: sum });
  }
}

// Known containers of a generic value.
export function boxed<Value, Key extends string>(value: Value, pick: (...of: Value[]) => Value) {
  type Box = { value: Value; list: Value[]; in: { value: Value; n: number } };
  const [box, byName, counts] = a<[Box, Record<string, Value>, Record<Key, number>]>();
  expectAssignable<Box>(merge(box, a<Partial<Box>>()));
  expectAssignable<Box>(merge(box, { in: { n: 1 } }));
  expectAssignable<Box>(mergeWith(box, box, { list: concat }));
  expectAssignable<Value>(merge(box, { more: 1 }).value);
  expectAssignable<Value>(merge({ in: { n: 1 }, more: 1 }, { in: { value } }).in.value);
  expectAssignable<typeof byName>(merge(byName, byName));
  expectAssignable<typeof byName>(mergeWith(byName, byName, { [each]: (x, y) => pick(x, y) }));
  expectAssignable<typeof counts>(mergeWith(counts, counts, sum));
  expectAssignable<Map<Key, Value>>(merge(a<Map<Key, Value>>(), a<Map<Key, Value>>()));
}

// Once its arguments are known, a wrapper's result is exact.
const withPool = <Data extends Options>(data: Data) => merge(data, { db: { port: 'any' } });
expectType<{ host: string; port: string }>(withPool(options).db);

// A member that is a type parameter is patched as a generic base is.
export function patching<T extends Options>(form: { values: T }, patch: Overrides<T>) {
  expectType<{ values: T }>(override(form, { values: patch }, { values: a<Partial<T>>() }));
  expectType<{ values: T }>(override(form, { values: { db: { port: 1 } } }));
  // @ts-expect-error
  override(form, { values: { bd: { port: 1 } } });
  // @ts-expect-error: it may be missing, so it must be whole
  override(a<{ values?: T }>(), { values: { db: { port: 1 } } });
}

// The key of `matchBy` may be one of the element's own type.
export function upserting<T, Key extends keyof T>(rows: T[], key: Key, idOf: (row: T) => string) {
  expectAssignable<T[]>(mergeWith(rows, rows, matchBy(key)));
  expectAssignable<T[]>(mergeWith(rows, rows, matchBy(idOf)));
  expectAssignable<T[]>(
    mergeWith(
      rows,
      rows,
      matchBy((row) => idOf(row)),
    ),
  );
  expectAssignable<{ rows: T[] }>(mergeWith({ rows }, { rows }, { rows: matchBy(key) }));
}
export const byAnyText = <T extends { id: string }>(rows: T[], key: string) =>
  // @ts-expect-error
  mergeWith({ rows }, { rows }, { rows: matchBy(key) });

// A merge's result can be written to.
export function touch<T extends { at: Date; n: number }>(data: T, patch: Partial<T>): T[] {
  // @ts-expect-error
  set(merge(data, patch), 'at', 5);
  // @ts-expect-error
  override(merge(data, patch), { n: '' });
  return [
    set(merge(data, patch), 'at', new Date()),
    update(merge(data, patch, patch), 'n', (n) => n + 1),
    override(merge(data, patch), { n: 1 }),
    override({ ...data, ...patch }, { n: 1 }),
  ];
}

// A section that a generic key chooses.
interface Sections {
  db: { port: number };
  log: { tags: string[] };
}
export function patchSection<Key extends keyof Sections>(
  all: Sections,
  key: Key,
  patch: Partial<Sections[Key]>,
): [Sections, ...Sections[Key][]] {
  // @ts-expect-error
  merge(patch, patch) satisfies Sections[Key];
  return [
    update(all, [key], (section) => merge(section, patch)),
    merge(all[key], patch),
    merge({}, all[key], patch),
    mergeWith(all[key], patch, concat),
    mergeWith(patch, all[key], concat),
  ];
}
const withPort = <Key extends keyof Sections>(all: Sections, key: Key) =>
  merge(all[key], { port: '' });
expectType<{ port: string }>(withPort({ db: { port: 1 }, log: { tags: [] } }, 'db'));

// Rules go by the constraint of a member that is a type parameter.
export function inside<T extends Options, List extends { id: number }[]>(
  box: { data: T; list: List },
  byId: Record<string, T>,
  part: Pick<T, 'plugins'>,
) {
  expectAssignable<typeof box>(
    mergeWith(box, box, {
      data: { plugins: union, db: { port: (left, right) => left + right } },
      list: matchBy('id'),
    }),
  );
  expectAssignable<typeof byId>(mergeWith(byId, byId, { [each]: { plugins: concat } }));
  expectAssignable<string[]>(mergeWith(part, part, { plugins: concat }).plugins);
  // @ts-expect-error
  mergeWith(box, box, { data: { plugns: union } });
  // @ts-expect-error
  mergeWith(box, box, { list: sum });
  // @ts-expect-error
  mergeWith(box, box, { list: matchBy('idd') });
}

// A part of a generic base is a layer, and so is what a generic read gives.
export function byPart<T extends object, Key extends keyof T>(data: T, part: Pick<T, Key>): T {
  // @ts-expect-error
  override(data, a<Record<keyof T, string>>());
  // @ts-expect-error
  override(data, a<Record<Key, unknown>>());
  override(data, a<Omit<T, Key>>());
  override(data, a<Partial<Pick<T, Key>>>());
  return override(data, part);
}
export function byRead<T extends Options & { saved?: { options: Options } }>(data: T): Options[] {
  return [override(data, pick(data, 'name')), override(options, get(data, 'saved.options'))];
}
