import { merge, override, type DefaultMap, type Overrides } from 'digwell';
import type { Node } from 'estree';
import type { Deployment } from 'kubernetes-types/apps/v1.js';
import type { ReactElement, ReactNode } from 'react';
import { expectAssignable, expectType } from 'tsd';
import type { PartialDeep } from 'type-fest';
import { a, options, type Json, type Options, type Shape, type Tree } from './fixtures.js';

const isCI = a<boolean>();

// The result is the base's own type, and a literal stays a literal.
expectType<Options>(override(options));
expectType<Options>(override(options, { mode: 'slow', db: { port: 1 } }, { plugins: [] }));
expectType<Options>(override(options, isCI && { mode: 'slow' }, null, undefined));
expectType<Options>(override(options, options, a<Partial<Options>>(), { name: undefined }));
expectType<Options>(override(options, ...a<Overrides<Options>[]>()));
expectType<Options>(override(options, a<PartialDeep<Pick<Options, 'db' | 'mode'>>>()));
expectType<Options>(override<Options>(options, { note: null }));
// @ts-expect-error
override(options, { nmae: 'a' });
// @ts-expect-error
override(options, isCI && { db: { prot: 1 } });
// @ts-expect-error
override(options, { mode: 'still' });
// @ts-expect-error
override(options, { name: null });
// @ts-expect-error
override(options, true);
// @ts-expect-error
override(a<Options | undefined>(), {});

// A call or a function inside a layer knows what is wanted of it.
override(a<{ in?: { modes: Set<Options['mode']>; log(n: number): void } }>(), {
  in: { modes: new Set(), log: (n) => expectType<number>(n) },
});

// What is replaced whole must be whole.
class Pool {
  size = 1;
  #open = 0;
  take = () => this.#open++;
}
const parts = a<{ pair: [1, 2]; url: URL; pool: Pool; icon: ReactElement; body: ReactNode }>();
override(parts, parts, { pool: new Pool(), body: parts.icon });
// @ts-expect-error
override(options, { items: [{ id: 1 }] });
// @ts-expect-error
override(parts, { pair: [1] });
// @ts-expect-error
override(parts, { url: { host: 'a' } });
// @ts-expect-error
override(parts, { pool: { size: 2 } });
// @ts-expect-error
override(parts, { icon: { key: 'a' } });

// So must what the base may lack, unless it requires nothing.
type Db = Options['db'];
const gaps = a<{
  optional?: Db;
  nullable: Db | null;
  flag: Db | false;
  loose?: Partial<Db>;
  record: Record<string, Db>;
  map: Map<string, Db>;
  counts: DefaultMap<string, number>;
}>();
const { db } = options;
override(gaps, gaps, { optional: db, nullable: null, flag: db, loose: { port: 1 } });
override(gaps, { record: { a: db }, map: new Map([['a', db]]), counts: new Map([['a', 1]]) });
// @ts-expect-error
override(gaps, { optional: { port: 1 } });
// @ts-expect-error
override(gaps, { nullable: { port: 1 } });
// @ts-expect-error
override(gaps, { flag: { port: 1 } });
// @ts-expect-error
override(gaps, { record: { a: { port: 1 } } });
// @ts-expect-error
override(gaps, { map: new Map([['a', { port: 1 }]]) });
// @ts-expect-error
override(a<{ counts?: DefaultMap<string, number> }>(), { counts: new Map<string, number>() });

// A union takes a whole member, or a patch that suits every member.
type Labelled = Shape & { label: string };
expectType<Labelled>(override(a<Labelled>(), { kind: 'square', side: 1, label: '' }));
expectType<Labelled>(override(a<Labelled>(), { label: 'a' }, {}, a<Labelled>()));
// @ts-expect-error
override(a<Labelled>(), { kind: 'square' });
// @ts-expect-error
override(a<{ shape: Shape }>(), { shape: { kind: 'square' } });
// @ts-expect-error
override(a<{ shape: Shape }>(), { shape: { r: 1 } });

// The old member's keys stay, so a layer must cover those that would not fit.
const limit = a<{ by: 'time'; max?: string } | { by: 'size'; max?: number }>();
override(limit, { by: 'size', max: 1 });
// @ts-expect-error
override(limit, { by: 'size' });
// @ts-expect-error
override(a<{ token: string; user?: never } | { user: string; token?: never }>(), { user: 'a' });
// @ts-expect-error
override(a<{ v: Map<1, 1> | Map<2, 2> }>(), { v: a<Map<1, 1>>() });

// A layer of the base's own type is taken unexamined, as in `merge`. The others are still checked.
const limited = { limit, name: 'a' };
expectType<typeof limited>(override(limited, limited, null, isCI && limited));
expectType<typeof limited>(override(limited, a<Partial<typeof limited> | undefined>()));
// @ts-expect-error
override(limited, { limit: { by: 'size' } });
// @ts-expect-error
override(limited, limited, { nmae: 'a' });
// @ts-expect-error
override(limited, { name: 1 }, limited);

// Open, recursive and large types.
override(a<RequestInit>(), a<RequestInit>(), { headers: { accept: 'text/html' } });
override(a<{ v: unknown; all: Record<string, unknown> }>(), { v: 1, all: { a: [1] } });
expectType<{ j: Json }>(override(a<{ j: Json }>(), { j: { a: [1, { b: null }] } }));
expectType<Tree>(override(a<Tree>(), a<Tree>(), { next: { n: 1, next: { n: 2 } } }));
expectType<Deployment>(override(a<Deployment>(), a<Deployment>(), { metadata: { name: 'a' } }));
expectType<Node>(override(a<Node>(), { loc: null }));
// @ts-expect-error
override(a<Tree>(), { next: { n: 1, next: {} } });
// @ts-expect-error
override(a<Deployment>(), { spec: { replicas: 2 } });

// A generic base goes by its constraint.
export function constrained<Base extends Options>(base: Base, layers: Overrides<Base>[]) {
  expectType<Base>(override(base, base, a<Partial<Base>>(), ...layers, a<Overrides<Options>>()));
  expectType<Base>(override(base, { mode: 'slow', db: { port: 1 } }, isCI && { name: base.name }));
  expectType<Readonly<Base>>(override(a<Readonly<Base>>(), { db: { port: 1 } }));
  expectAssignable<string | undefined>(layers[0]?.name);
  // @ts-expect-error
  override(base, { nmae: 'a' });
  // @ts-expect-error
  override(base, { mode: 'still' });
  // @ts-expect-error
  override(a<Partial<Base>>(), { db: { port: 1 } });
}

export function open<Base extends object>(base: Base, layer: Overrides<Base> = {}) {
  // @ts-expect-error
  override(base, { a: 1 });
  return override(base, layer, base, a<Partial<Base> | undefined>());
}
expectType<Options>(open(options, { db: { port: 1 } }));

export function boxed<Value>(box: { value: Value; in: { value?: Value; n: 1 } }, value: Value) {
  expectType<typeof box>(override(box, box, { value, in: { value } }));
  // @ts-expect-error
  override(box, { value: 1 });
}

export abstract class Settings {
  retry = { times: 1, wait: 1 };
  with(layer: Partial<this>): this {
    return override(this, layer, { retry: { times: 2 } });
  }
}

// Whatever a failed condition gives is passed over.
declare const host: string | undefined;
expectType<{ host: string }>(override({ host: 'a' }, host && { host }, host?.length && { host }));

// An empty array literal is not of the type of a full one.
const empty = { plugins: [] };
const full = { plugins: ['auth'] };
expectType<string[]>(merge(empty, full).plugins);
// @ts-expect-error
override(empty, full);
