import type {
  PullRequestClosedEvent,
  PullRequestOpenedEvent,
  PushEvent,
} from '@octokit/webhooks-types';
import { merge, type DefaultMap, type Merge } from 'digwell';
import type { Node } from 'estree';
import type { VNode } from 'preact';
import type { ReactElement } from 'react';
import type { Object as Toolbelt } from 'ts-toolbelt';
import { expectAssignable, expectType } from 'tsd';
import type { PartialDeep } from 'type-fest';
import { a, options, type Json, type Options, type Shape, type Tree } from './fixtures.js';

// Faults that users report of other libraries.
expectType<Options>(merge(options, a<Partial<Options>>()));
expectType<Options>(merge(options, a<PartialDeep<Options>>()));
expectType<{ o: { id: string } }>(merge({ o: { id: 1 } }, { o: { id: 'a' } }));
expectType<{ db: { host?: string; port: number } }>(
  merge(a<{ db?: { host: string } }>(), { db: { port: 1 } }),
);
expectType<{ k: { p: number; q: number } }>(
  merge({ k: { p: 1 } }, { k: undefined }, { k: { q: 2 } }),
);
expectType<{ v: number[] }>(merge({ v: { k: 1 } }, { v: [7] }));
expectType<{ v: Date }>(merge({ v: { k: 1 } }, { v: new Date() }));
expectType<{ v: Uint8Array }>(merge({ v: { k: 1 } }, a<{ v: Uint8Array }>()));
expectType<{ v: { k: number } }>(merge({ v: new Date() }, { v: { k: 1 } }));
expectType<{ v: Error }>(merge(a<{ v: Error }>(), a<{ v: Error }>()));
expectType<{ lo?: number; hi?: number }>(merge(a<{ lo?: number }>(), a<{ hi?: number }>()));

// Optional and nullable members.
expectType<{ n: number }>(merge(a<{ n?: string }>(), { n: 1 }));
expectType<{ n: string | number }>(merge({ n: 'a' }, a<{ n?: number }>()));
expectType<{ n: string | number }>(merge({ n: 'a' }, a<{ n: number | undefined }>()));
expectType<{ x: 1; n?: number }>(merge(a<{ x: 1 }>(), a<{ n: number | undefined }>()));
expectType<{ n: string | undefined; x: 1 }>(merge(a<{ n: string | undefined }>(), a<{ x: 1 }>()));
expectType<{ o: { x: 1; y?: 2 } }>(merge(a<{ o: { x: 1 } }>(), a<{ o?: { y: 2 } }>()));
expectType<{ o?: { id: 0; x?: 1; y?: 2 } }>(
  merge(a<{ o?: { id: 0; x: 1 } }>(), a<{ o?: { id: 0; y: 2 } }>()),
);
expectType<{ o: { x: 1; y: 2 } | null }>(merge(a<{ o: { x: 1 } }>(), a<{ o: { y: 2 } | null }>()));
expectType<{ o: { x: 1; y: 2 } | { y: 2 } }>(
  merge(a<{ o: { x: 1 } | null }>(), a<{ o: { y: 2 } }>()),
);

// Where the defaults may lack an object, a partial one can arrive alone.
expectType<{ o?: { x?: 1 } }>(merge(a<{ o?: { x: 1 } }>(), a<{ o?: { x?: 1 } }>()));

// The root may be missing, or be no object.
expectType<Options>(merge(options, a<Partial<Options> | undefined>()));
expectType<Options>(merge(null, options));
expectType<{ x?: 1; y?: 2 }>(merge(a<{ x: 1 } | undefined>(), a<{ y: 2 } | null>()));
expectType<string[]>(merge([1], ['a']));
// @ts-expect-error
merge(options, 5);
// @ts-expect-error
merge(options);

// More than two.
expectType<Options>(merge(options, {}, ...a<Partial<Options>[]>()));
expectType<{ x: string; y: number }>(merge({ x: 1 }, { y: 1 }, { x: true }, { x: 'a' }));

// Literals.
expectAssignable<Options>(merge(options, { mode: 'slow' } satisfies Partial<Options>));
expectType<{ x: 1; y: 2 }>(merge({ x: 1 } as const, { y: 2 } as const));

// Records.
expectType<Record<string, number>>(
  merge(a<Record<string, number>>(), a<Partial<Record<string, number>>>()),
);
expectType<{ [key: string]: string | number; x: string }>(
  merge(a<Record<string, number>>(), { x: 'a' }),
);
expectType<{ [key: string]: string | number; x: string | number }>(
  merge({ x: 1 }, a<Record<string, string>>()),
);
expectType<{ [key: string]: { x?: 1; y?: 2 } }>(
  merge(a<Record<string, { x: 1 }>>(), a<Record<string, { y: 2 }>>()),
);
expectAssignable<{ x?: 1; y?: 2 }>(merge(a<{ 0: { x: 1 } }>(), a<{ '0': { y: 2 } }>())[0]);

// Unions.
expectType<Shape>(merge(a<Shape>(), a<Shape>()));
expectType<{ kind: 'circle'; r: number; n: number } | { kind: 'square'; side: number; n: number }>(
  merge(a<Shape>(), { n: 1 }),
);
type OneOrOther = { x: 1; y?: never } | { y: 2; x?: never };
expectAssignable<Merge<OneOrOther, OneOrOther>>({ x: 1, y: 2 } as const);

// Maps, Sets and tuples.
expectType<Map<string | number, { x?: 1; y?: 2 }>>(
  merge(a<Map<string, { x: 1 }>>(), a<Map<number, { y: 2 }>>()),
);
expectType<DefaultMap<string, number>>(
  merge(a<DefaultMap<string, number>>(), a<Map<string, number>>()),
);
expectType<{ m: Map<string, number> }>(
  merge(a<{ m?: DefaultMap<string, number> }>(), a<{ m: Map<string, number> }>()),
);
expectType<{ v: Map<string, 1> }>(merge({ v: { x: 1 } }, a<{ v: Map<string, 1> }>()));
expectType<{ v: Set<2> }>(merge(a<{ v: Set<1> }>(), a<{ v: Set<2> }>()));
expectType<{ v: [3] }>(merge(a<{ v: [1, 2] }>(), a<{ v: [3] }>()));

// `unknown` stays unknown, and `any` comes out only where it went in.
expectType<{ v: unknown }>(merge({ v: 1 }, a<{ v: unknown }>()));
expectType<{ v: number }>(merge(a<{ v: unknown }>(), { v: 1 }));
expectType<{ [key: string]: unknown; n: number }>(merge(a<{ v: unknown }>(), { v: { n: 1 } }).v);
/* eslint-disable @typescript-eslint/no-explicit-any -- the subject of this test */
expectType<{ v: any; n: number }>(merge(a<{ v: any }>(), { v: 1, n: 1 }));
/* eslint-enable @typescript-eslint/no-explicit-any */

// Recursive and large types.
expectType<{ j: Json; n: number }>(merge(a<{ j: Json }>(), a<{ j: Json; n: number }>()));
expectType<Tree>(merge(a<Tree>(), a<Partial<Tree>>()));
type Labelled = { label: string; next?: Labelled };
expectType<string | undefined>(
  merge(a<Tree>(), a<Labelled>()).next?.next?.next?.next?.next?.next?.label,
);
expectType<Node>(merge(a<Node>(), a<Node>()));
expectType<Node['type']>(merge(a<Node>(), a<Partial<Node>>()).type);
expectType<PushEvent>(merge(a<PushEvent>(), a<Partial<PushEvent>>()));
expectType<'closed'>(
  merge(a<PullRequestOpenedEvent>(), a<PullRequestClosedEvent>()).pull_request.state,
);

// A difference far down is not lost by showing the left's type.
type Far<End> = { a: { b: { c: { d: { e: { f: End } } } } } };
expectType<string>(merge(merge(a<Far<number>>(), { z: 1 }), a<Far<string>>()).a.b.c.d.e.f);

// A second opinion. ts-toolbelt lets its first argument win, and means the same for required members.
type Older = { id: number; db: { host: string; tls: { key: string } }; at: Date };
type Newer = { id: string; db: { port: number; tls: { key: null; ca: string } }; on: true };
expectAssignable<Toolbelt.Merge<Newer, Older, 'deep'>>(merge(a<Older>(), a<Newer>()));
expectAssignable<Merge<Older, Newer>>(a<Toolbelt.Merge<Newer, Older, 'deep'>>());

// The type that the caller expects keeps a literal from widening.
interface Pace {
  run: { mode: 'fast' | 'slow'; retries: number };
}
declare const pace: Pace;
export const slower: Pace = merge(pace, { run: { mode: 'slow' } });
// @ts-expect-error
export const wrong: Pace = merge(pace, { run: { mode: 'still' } });

// `1` and `'1'` are one key, so the right's members show there.
expectType<number>(merge({ 1: { a: 1 } }, { '1': { b: 2 } })[1].b ?? 0);
expectType<number>(merge({ '1': { a: 1 } }, { 1: { b: 2 } })[1].b ?? 0);

// Inputs may be spread, or be `false`.
const layers = a<Partial<Options>[]>();
expectType<Options>(merge(options, ...layers));
expectType<Options['db'] | undefined>(merge(...layers).db);
expectType<Options>(merge(options, a<boolean>() && { db: { port: 1 } }));
expectType<{ x: number; y?: number }>(merge({ x: 1 }, a<boolean>() && { y: 1 }));
export const third: Pace = merge(pace, {}, a<boolean>() && { run: { mode: 'slow' } });
// @ts-expect-error
merge(options, a<boolean>());

// It still takes type arguments, and can be passed on.
expectType<Options>(merge<Options, Partial<Options>, []>(options, {}));
declare function zip<Left, Right, Both>(
  l: Left[],
  r: Right[],
  f: (l: Left, r: Right) => Both,
): Both;
expectType<Options>(zip([options], layers, merge));

// An empty array takes the left's items.
expectType<Options>(merge(options, { plugins: [] }));
expectType<string[]>(merge(a<{ tags?: readonly string[] | null }>(), { tags: [] }).tags);

// An index signature reaches only the keys that it covers.
type Flags = Record<`data-${string}`, boolean>;
expectType<number>(merge({ width: 1 }, a<Flags>()).width);
expectType<number>(merge({ width: 1 }, a<Record<number, boolean>>()).width);
expectType<number>(merge({ width: 1 }, a<Record<symbol, boolean>>()).width);
expectType<{ x: number }>(merge(a<Record<number, { y: 1 }>>(), { o: { x: 1 } }).o);
expectType<number | boolean>(merge({ 'data-id': 1 }, a<Flags>())['data-id']);

// The root is new, and so writable. Below it a key is readonly if it was on the left.
const fixed = a<{ readonly id: number; name: string }>();
merge(fixed, { note: '' }).id = 1;
merge(fixed, { id: 2 }).id = 1;
merge({ fixed }, { fixed: { note: '' } }).fixed.note = '';
merge({ o: a<Record<string, number>>() }, { o: { id: 1, on: true } }).o.id = 2;
// @ts-expect-error
merge({ fixed }, { fixed: { note: '' } }).fixed.id = 1;
// @ts-expect-error
merge({ fixed }, { fixed: { id: 2 } }).fixed.id = 1;

// An element is one value. Data that merely has the same keys is merged.
type Link = ReactElement<{ href: string }>;
expectType<{ icon: ReactElement<1> }>(merge(a<{ icon: Link }>(), a<{ icon: ReactElement<1> }>()));
expectType<{ icon: { x: number } }>(merge(a<{ icon: VNode }>(), { icon: { x: 1 } }));
expectType<{ x: number; y: number }>(
  merge({ f: { type: 'a', key: 'k', props: { x: 1 } } }, { f: { props: { y: 1 } } }).f.props,
);

// The compiler takes the type of an empty array literal for identical to any array's.
const empty = { port: 80, plugins: [] };
expectType<string[]>(merge(empty, { plugins: ['auth'] }).plugins);
expectType<string[]>(merge(empty, { port: 1, plugins: ['auth'] }).plugins);
expectType<string[]>(merge({ in: empty }, { in: { port: 1, plugins: ['auth'] } }).in.plugins);
// @ts-expect-error
export const numbers: number[] = merge(empty, { plugins: ['auth'] }).plugins;

// The expected type gives a callback its parameters, and one input need not have all of that type.
interface Server {
  port: number;
  onError: (error: Error) => string;
}
export const server: Server = merge(a<Server>(), { onError: (error) => error.message });
// @ts-expect-error
export const wrongServer: Server = merge(a<Server>(), { onError: (error) => error.message.length });

// Over a union, layers that touch different places are joined first. Those that meet are taken in turn.
type Source = { kind: 'a'; readonly db: { host: string } } | { kind: 'b' };
expectType<
  | { kind: 'a'; db: { host: string; port: number; user: string }; tag: string }
  | { kind: 'b'; db: { port: number; user: string }; tag: string }
>(merge(a<Source>(), { db: { port: 1 } }, { db: { user: 'u' } }, { tag: 't' }));
expectType<{ user: string }>(merge(a<Source>(), { db: null }, { db: { user: 'u' } }).db);
expectType<{ user: string }>(merge(a<Source>(), { db: [1] }, { db: { user: 'u' } }).db);
expectType<{ tag: string }>(merge(a<Source>(), new Map([[1, 1]]), { tag: 't' }));
