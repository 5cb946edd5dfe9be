/* eslint-disable @typescript-eslint/no-generated-empty-object-type -- `ResolverAnswer` means any value. */
import type { IsGeneric } from '../checker/generic.js';
import type { Ready } from '../merge/resolvers.js';
import type { AnyResolver } from '../merge/rule-at.js';
import type { Flattened } from '../reshape/flattened.js';
import type { FlatValues, Unflattened } from '../reshape/unflattened.js';
import type { CheckFunction } from './checked-how.js';
import type { ResolverAnswer } from './how.js';

/** Pairs or a record. The literal and the `[]` keep a caller's keys and pairs from being widened. */
export type FlatInput =
  Iterable<readonly [key: '' | (string & {}), value: unknown]> | [] | FlatObject;

type FlatObject = object & { [Symbol.iterator]?: never };

/** The constraint on `unflatten`'s `how`, which types the parameters of inline resolvers. */
export type FlatHow<Flat> =
  | Ready
  // Spelt out, so that the values are worked out only when a parameter is looked at.
  | ((
      left: FlatValues<Flat>,
      right: FlatValues<Flat>,
      path: readonly unknown[],
    ) => ResolverAnswer<never>)
  | { [key: string | symbol]: FlatHow<Flat> | undefined };

/** `How`, unless a resolver in it could not take its own answer when a key comes a third time. */
export type CheckedFlatHow<How> =
  // As in `CheckedHow`, the check takes no part in inferring `How` or in typing its resolvers.
  Ready extends How
    ? How
    : CheckEachResolver<How> extends infer Checked extends object | undefined
      ? Checked
      : never;

type CheckEachResolver<How> = How extends Ready | undefined
  ? How
  : How extends AnyResolver
    ? CheckFunction<How, unknown, true>
    : { [Key in keyof How]: CheckEachResolver<How[Key]> };

/** What `unflatten` gives: `Unflattened`, but for what `flatten` made of generic data, that data. */
export type UnflattenResult<Flat, How, Called> = [Called, [Flat]] extends [
  unknown,
  [Flattened<infer Data>] | object,
]
  ? IsGeneric<Data, Called> extends true
    ? Data
    : Unflattened<Flat, How>
  : never;
