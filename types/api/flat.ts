/* eslint-disable @typescript-eslint/no-generated-empty-object-type -- `ResolverAnswer` means any value. */
import type { Primitive } from 'type-fest';
import type { Problem } from '../base/problem.js';
import type { IsUntyped } from '../base/untyped.js';
import type { AtOnce, IsAssignable, IsGeneric } from '../checker/generic.js';
import type { Ready } from '../known/merge/resolvers.js';
import type { AnyResolver } from '../known/merge/rule-at.js';
import type { Flattened } from '../known/reshape/flattened.js';
import type { FlatValues, Unflattened } from '../known/reshape/unflattened.js';
import type { CheckFunction } from './checked-rules.js';
import type { ResolverAnswer } from './rules.js';

/** The last argument of `flatten`. */
// An alias, since a user's declarations can spell that out.
export type FlattenOptions = {
  /** Whether to `'enter'` an array, which is the default, or `'keep'` it whole as a leaf. */
  arrays?: 'enter' | 'keep' | undefined;
};

/** What some options may do with arrays. */
// `undefined` is tested first, since without `strictNullChecks` it fits every type.
export type ArraysChoice<Options> = Options extends
  PropertyKey | undefined | { arrays?: 'enter' | undefined }
  ? 'enter'
  : Options extends { arrays: 'keep' }
    ? 'keep'
    : 'enter' | 'keep';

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

/** `How`, unless a resolver in it cannot fit, or could not take its own answer when a key comes a third time. */
export type CheckedFlatHow<How, Flat, Called> =
  // As in `CheckedHow`, the check takes no part in inferring `How` or in typing its resolvers.
  Ready extends How
    ? How
    : CheckEachResolver<How, HasNoLists<FlatValues<Flat>, Called>> extends infer Checked extends
          object | undefined
      ? Checked
      : never;

type HasNoLists<Value, Called> =
  IsGeneric<Value, Called> extends true
    ? false
    : IsUntyped<Value> extends true
      ? false
      : IsAssignable<Value, Primitive | FileLike, Called>;

type CheckEachResolver<How, NoLists> = How extends Ready | undefined
  ? // These would keep only the last of a form's repeated strings.
    [How, NoLists] extends [Ready<'concat' | 'union'>, true]
    ? Problem<'it joins only lists: use collect'>
    : How
  : How extends AnyResolver
    ? CheckFunction<How, unknown, true>
    : { [Key in keyof How]: CheckEachResolver<How[Key], NoLists> };

/** A `File`, which the source's own `lib` does not declare. */
interface FileLike {
  readonly lastModified: number;
}

/** What `unflatten` gives: `Unflattened`, but for what `flatten` made of generic data, that data. */
export type UnflattenResult<Flat, How, Called> = [Called, [Flat]] extends [
  unknown,
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- it stands for either option
  AtOnce<Flattened<infer Data, infer _Arrays>>,
]
  ? IsGeneric<Data, Called> extends true
    ? Data
    : Unflattened<Flat, How>
  : never;
