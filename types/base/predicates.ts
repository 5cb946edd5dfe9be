import type { KeysIn, ValuesIn } from './kinds.js';
import type { ByPattern, MatchingPattern } from './pattern.js';
import type { Problem } from './problem.js';

/** Picks children by value and key. `null` and `undefined` fail, so `todo => todo.tags?.has(x)` works. */
export type Predicate<Value, Key, Answer = never> = (
  value: Value,
  key: Key,
) => Answer | boolean | null | undefined;

export type PredicateOn<Node> = Predicate<ValuesIn<Node>, KeysIn<Node>>;

/** What a function that was given as a predicate is held against. */
export type PredicateLike<Given, Node> = Predicate<
  ValuesIn<Node>,
  KeysIn<Node>,
  IfMayFail<AnswerOf<Given>>
>;

/**
 * What the slot of a given predicate holds. A `where` that was made apart from the path did not know
 * its items, so only here can it be told that none of them would match.
 */
export type PredicateSlot<Given, Node> = [GuardedBy<Given>, Given] extends [
  ByPattern<infer Pattern>,
  (item: unknown) => unknown,
]
  ? [MatchingPattern<ValuesIn<Node>, Pattern>] extends [never]
    ? Problem<'Nothing here has the keys and values of this pattern'>
    : Given
  : PredicateLike<Given, Node>;

type AnswerOf<Given> = Given extends (...parameters: never) => infer Answer ? Answer : never;

/**
 * Any answer will do that may be `false` or missing, as that of `todo => todo.due` may. One that
 * cannot be is more likely a slip, such as `todo => todo.id` or an async function.
 */
export type IfMayFail<Answer, Known = Answer> = [Extract<Known, false | null | undefined>] extends [
  never,
]
  ? false extends Known
    ? Answer
    : never
  : Answer;

export type AnyPredicate = (...parameters: never) => unknown;

/* eslint-disable @typescript-eslint/no-explicit-any -- a guard's type must fit its parameter's */
/** The type that a guard tests for, or the `ByPattern` of a `where`; `unknown` for any other segment. */
export type GuardedBy<Segment> = Segment extends (
  this: infer This,
  value: any,
  key: any,
) => value is infer Guarded
  ? [Extract<This, ByPattern>] extends [never]
    ? Guarded
    : Extract<This, ByPattern>
  : unknown;
/* eslint-enable @typescript-eslint/no-explicit-any */

/** What is left of `Value` after a guard passes, by the rules of the compiler's own narrowing. */
export type NarrowedBy<Value, Guarded> = [OverlapOf<Value, Guarded>] extends [never]
  ? Value & Exclude<Guarded, ByPattern>
  : OverlapOf<Value, Guarded>;

export type OverlapOf<Value, Guarded> = [Guarded] extends [ByPattern<infer Pattern>]
  ? // Behind `infer`, or to compare two generic results the compiler would follow it at every level.
    [Value] extends [infer Item]
    ? MatchingPattern<Item, Pattern>
    : never
  : Value extends Guarded
    ? Value
    : Extract<Guarded, Value>;
