import type { AnyArray, AnyMap } from '../containers.js';
import type { MergeAt, Mode, Probe, TreeOf } from './merge-at.js';
import type { KeepLeft, Matching, Ready } from './resolvers.js';
import type { PlainOf } from './sides.js';

/** What a resolver makes of one conflict. `undefined` stands for no resolver. */
export type Resolved<
  Resolver,
  Left,
  Right,
  Deep = undefined,
  Sides extends Mode = never,
  Trial extends Probe = undefined,
> = Resolver extends undefined | Ready<'keepRight' | 'rejectConflicts'>
  ? Right
  : Resolver extends Ready<infer Name>
    ? Name extends 'keepLeft'
      ? Left
      : // Nothing says whether the resolver fits, so nothing is known of the result.
        unknown extends Left | Right
        ? Left | Right
        : Name extends 'sum'
          ? Added<Left, Right>
          : Resolver extends Matching<infer Key, infer How>
            ? Matched<Left, Right, Key, How, Deep, Sides, Trial>
            : // A union, or a join repeated an unknown number of times, has no known length.
              Joined<
                Left,
                Right,
                Name extends 'union' ? false : 'many' extends Sides ? false : true
              >
    : Resolver extends (...parameters: never) => infer Result
      ? Result
      : never;

type Added<Left, Right> = Left extends unknown
  ? Right extends unknown
    ? [Left, Right] extends [number, number]
      ? number
      : [Left, Right] extends [bigint, bigint]
        ? bigint
        : Right
    : never
  : never;

/** A list is as writable as the left one was, so that the result still reads as the left's type. */
type Like<Left, List> = Left extends unknown[] ? List : Readonly<List>;

type Joined<Left, Right, KeepsLength> = Left extends AnyArray
  ? Right extends AnyArray
    ? Like<Left, KeepsLength extends true ? [...Left, ...Right] : (Left[number] | Right[number])[]>
    : Right
  : // A Map has all that a ReadonlySet has, so it must be ruled out first.
    Left extends AnyMap
    ? Right
    : Left extends ReadonlySet<infer LeftItem>
      ? Right extends AnyMap
        ? Right
        : Right extends ReadonlySet<infer RightItem>
          ? Left extends Set<unknown>
            ? Set<LeftItem | RightItem>
            : ReadonlySet<LeftItem | RightItem>
          : Right
      : Right;

type Matched<
  Left,
  Right,
  Key,
  How,
  Deep,
  Sides extends Mode,
  Trial extends Probe,
> = Left extends AnyArray
  ? Right extends AnyArray
    ? // One element that is no object, and the right wins.
      | (Left[number] | Right[number] extends PlainOf<Left[number] | Right[number]> ? never : Right)
      | ([PlainOf<Left[number] | Right[number]>] extends [never]
          ? Right
          : Like<
              Left,
              MergeAt<
                PlainOf<Left[number]>,
                PlainOf<Right[number]>,
                ElementRules<Key, How, Deep>,
                Deep,
                // An element may have no match on the other side.
                Sides | 'no-left' | 'no-right',
                Trial
              >[]
            >)
    : Right
  : Right;

/** No resolver is asked about the key that matched. With no resolvers, that needs no rule. */
type ElementRules<Key, How, Deep> = [How | Deep] extends [undefined]
  ? undefined
  : ([How] extends [undefined] ? unknown : Omit<TreeOf<How>, Key & PropertyKey>) &
      Record<Key & PropertyKey, KeepLeft>;
