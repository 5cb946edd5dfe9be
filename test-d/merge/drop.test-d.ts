import {
  drop,
  merge,
  mergeAll,
  mergeInPlace,
  mergeWith,
  override,
  sum,
  type Overrides,
} from 'digwell';
import { expectAssignable, expectType } from 'tsd';
// @ts-expect-error: no such package
import type { NotInstalled } from 'not-installed';
import { a } from './fixtures.js';

interface Settings {
  port: number;
  proxy?: string;
  headers: Record<string, string>;
  tls?: { key: string; ca?: string };
}
const settings = a<Settings>();

// Where the type is kept, only what may be absent can go.
expectType<Settings>(override(settings, { proxy: drop, headers: { accept: drop }, tls: drop }));
expectType<Settings>(override(settings, a<Overrides<Settings>>(), { tls: { key: '', ca: drop } }));
expectType<Settings>(mergeInPlace(settings, { proxy: a<boolean>() ? drop : 'b' }));
export const direct = <Own extends Settings>(own: Own): Own => override(own, { proxy: drop });
// @ts-expect-error: port is required
override(settings, { port: drop });
// @ts-expect-error: and so is the key of tls
mergeInPlace(settings, { tls: { key: drop } });
// Whoever reads a layer of this type meets no symbol.
expectAssignable<string | undefined>(a<Overrides<Settings>>().proxy);

// Elsewhere the key leaves the type.
expectType<{ h: { b: number } }>(merge({ h: { a: 1, b: 2 } }, { h: { a: drop } }));
expectType<{ b: number }>(merge({ a: 1 }, { b: 2 }, { a: drop }));
const summed = mergeWith({ a: 1, b: 1 }, { a: drop }, sum);
expectType<{ b: number }>(summed);
// Where a result is expected, mergeWith reads its right by that type, so the layer needs `as const`.
expectAssignable<Settings>(mergeWith(settings, { proxy: drop } as const, sum));
expectType<{ b: number }>(mergeAll([{ a: 1, b: 1 }, { a: drop }]));
expectType<Record<string, string>>(merge(settings, { headers: { accept: drop } }).headers);
expectType<number | undefined>(merge({ n: 1 }, a<boolean>() && { n: drop }).n);
expectType<number | undefined>(merge({ n: 1 }, { n: a<boolean>() ? drop : a<number>() }).n);
type Either = { kind: 'a'; n: number } | { kind: 'b'; n: number };
// @ts-expect-error: it goes from each member of a union, after another layer too
expectAssignable<unknown>(merge(a<Either>(), { seen: true }, { n: drop }).n);

// A member whose import does not resolve, as Vite's optional peers are, spoils no other member.
type Partly = { port: number; proxy?: string; terser?: NotInstalled };
expectType<number>(mergeWith(a<Partly>(), a<Partly>(), { port: sum }).port);
expectType<number>(merge(a<Partly>(), { proxy: drop }, a<Partly>()).port);
