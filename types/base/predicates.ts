import type { KeysIn, ValuesIn } from './kinds.js';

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
/** The type that a guard tests for; `unknown` for any other segment. */
export type GuardedBy<Segment> = Segment extends (value: any, key: any) => value is infer Guarded
  ? Guarded
  : unknown;
/* eslint-enable @typescript-eslint/no-explicit-any */

/** What is left of `Value` after a guard passes, by the rules of the compiler's own narrowing. */
export type NarrowedBy<Value, Guarded> = [OverlapOf<Value, Guarded>] extends [never]
  ? Value & Guarded
  : OverlapOf<Value, Guarded>;

export type OverlapOf<Value, Guarded> = Value extends Guarded ? Value : Extract<Guarded, Value>;
