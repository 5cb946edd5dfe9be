import type { IsWideKey } from '../base/keys.js';
import type { Malformed, NextSegment, ParsePath, WithSeparator } from '../base/parse-path.js';
import type { OrProblem, Problem } from '../base/problem.js';
import type { Continuation } from '../base/spell.js';
import type { IsGeneric, OnceKnown } from '../checker/generic.js';
import type { Lazy, OnceCalled } from '../checker/phase.js';
import type { ShapeOf } from '../generic/shape.js';
import type { ObjectionToRoot } from '../known/path/objection.js';
import type { DigDotted, IsDotted } from '../known/read/dig-dotted.js';
import type { IsRightPath, SlotAt, Slots } from './slots.js';

/** The text if it is a right path; else each way to go on by one segment from where it goes wrong. */
export type ValidText<Data, Text extends string, Use> = OnceCalled<
  LazyValidText<Data, Text, Use>,
  Text
>;

interface LazyValidText<in out Data, in out Text extends string, in out Use> extends Lazy {
  type: Text extends ''
    ? // The empty path may be right, but it is also where completion starts.
      | TextUnlessObjected<ObjectionToRoot<ShapeOf<Data, OnceKnown<Text>>, Use>, Text>
      | WaysOn<'', SlotAt<Data, OneUnread<Text>, Use, 0>>
    : IsRightText<Data, Text, Use> extends true
      ? Text
      : TextOrWaysOn<Text, WithSeparator<Text>, Slots<Data, ParsePath<Text>, Use>>;
}

// It waits for `Text`, or the slot would be worked out here, with `Data` taken for a caller's own.
type OneUnread<Text> = Text extends unknown ? [unknown] : never;

type TextUnlessObjected<Reason, Text> = [Reason] extends [never] ? Text : never;

/** The quick test of text. */
export type IsRightText<Data, Text extends string, Use> =
  IsDottedRead<Data, Text, Use> extends true ? true : AreRightSegments<Data, ParsePath<Text>, Use>;

/** The quickest test, which passes only a read of dotted text that finds a known type. */
type IsDottedRead<Data, Text, Use> = Use | IsDotted<Text> extends 'read' | true
  ? IsFound<DigDotted<Data, Text>, OnceKnown<Text>>
  : false;

type IsFound<Found, Called> =
  IsGeneric<Found, Called> extends true ? false : [Found] extends [undefined] ? false : true;

// Data typed `unknown` takes any segment, so malformed text is ruled out first.
type AreRightSegments<Data, Path extends unknown[], Use> = Malformed extends Path[number]
  ? false
  : IsRightPath<Data, Path, Use>;

/** Follows the text while its segments fit their slots. */
type TextOrWaysOn<Text, Rest extends string, Ahead> = [NextSegment<Rest>, Ahead] extends [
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
type WaysOn<Start extends string, Slot> = [Slot] extends [Problem<string>]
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
