import type { IsWideKey, KeysOfAny } from '../../base/keys.js';
import type { NotAnObject } from '../../base/kinds.js';
import type { Malformed, NextSegment } from '../../base/parse-path.js';
import type { OrProblem, Problem } from '../../base/problem.js';
import type { Continuation, NeedsQuotes } from '../../base/spell.js';

/** Follows the text while its segments fit their slots. */
export type TextOrWaysOn<Text, Rest extends string, Ahead> = [NextSegment<Rest>, Ahead] extends [
  [infer Segment, infer After extends string],
  [infer Slot, ...infer Later],
]
  ? [Segment] extends [Malformed]
    ? WaysOn<TextBefore<Text, Rest>, Slot>
    : [Segment] extends [Slot]
      ? After extends ''
        ? Text
        : TextOrWaysOn<Text, After, Later>
      : WaysOn<TextBefore<Text, Rest>, Slot>
  : never;

type TextBefore<Text, Rest extends string> = Text extends `${infer Start}${Rest}` ? Start : '';

/** Every container takes `[*]`, so a slot that is more than a reason offers it too. */
export type WaysOn<Start extends string, Slot> = [Slot] extends [Problem<string>]
  ? OrProblem<Slot, 'A string path cannot name a key of this value'>
  : ContinuedByKeys<Start, Slot> | `${Start}[*]`;

/** `Start` continued by each key of a slot that text can name. */
type ContinuedByKeys<Start extends string, Slot> =
  Slot extends Problem<string>
    ? Slot
    : Slot extends number
      ? `${Start}[${number extends Slot ? 0 : Slot}]`
      : Slot extends string
        ? // "Any string" is nothing to offer, and would let the wrong text pass.
          IsWideKey<Slot> extends true
          ? never
          : ContinuedByName<Start, `${Slot}`>
        : never;

type ContinuedByName<
  Start extends string,
  Name extends string,
> = `${Start}${Continuation<Name, Start extends '' ? '' : '.'>}`;

/** The names that need no quotes. They are tested all at once, since a test of each would cost more than the rest of the call. */
export type PlainNames<Node, Names = MemberNames<Node>> = [Names & NeedsQuotes] extends [never]
  ? Names & string
  : Exclude<Names & string, NeedsQuotes>;

type MemberNames<Node> = Node extends NotAnObject
  ? never
  : string extends KeysOfAny<Node>
    ? never
    : KeysOfAny<Node>;
