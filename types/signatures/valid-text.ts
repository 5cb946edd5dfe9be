import type { Replace } from 'type-fest';
import type { ToRoot } from './objection.js';
import type { IsWideKey } from '../path/keys.js';
import type { Malformed, NextSegment, ParsePath, WithSeparator } from '../path/parse-path.js';
import type { Problem } from '../checker/problem.js';
import type { Each } from '../path/selectors.js';
import type { IsRight, Slots } from './slots.js';

/** The text if it is a right path; else each way to go on by one segment from where it goes wrong. */
export type ValidText<Data, Text extends string, Use> = Text extends ''
  ? // The empty path may be right, but it is also where completion starts.
    | ([ToRoot<Data, Use>] extends [never] ? Text : never)
    | Spell<'', Slots<Data, [unknown], Use>[0 & keyof Slots<Data, [unknown], Use>]>
  : IsRightText<Data, ParsePath<Text>, Use> extends true
    ? Text
    : | Follow<Text, WithSeparator<Text>, Slots<Data, ParsePath<Text>, Use>>
      | IfConstraintFits<Data, Text, Use>;

// Data typed `unknown` takes any segment, so malformed text is ruled out first.
type IsRightText<Data, Path extends unknown[], Use> = Malformed extends Path[number]
  ? false
  : IsRight<Data, Path, Use>;

// Boxed and indexed, so that a read of generic data is judged by its constraint.
type IfConstraintFits<Data, Text extends string, Use> = (Data extends unknown
  ? [[Use, IsRightText<Data, ParsePath<Text>, Use>] extends ['read', true] ? Text : never]
  : never)[0];

/** Follows the text while its segments fit their slots. */
type Follow<Text, Rest extends string, Ahead> = [NextSegment<Rest>, Ahead] extends [
  [infer Segment, infer After extends string],
  [infer Slot, ...infer Later],
]
  ? [Segment] extends [Malformed]
    ? OrProblem<Spell<Before<Text, Rest>, Slot>, 'The path is malformed'>
    : [Segment] extends [Slot]
      ? After extends ''
        ? Text
        : Follow<Text, After, Later>
      : OrProblem<Spell<Before<Text, Rest>, Slot>, 'A string path cannot name a key of this value'>
  : never;

type Before<Text, Rest extends string> = Text extends `${infer Start}${Rest}` ? Start : '';

type OrProblem<Offered, Reason extends string> = [Offered] extends [never]
  ? Problem<Reason>
  : Offered;

/** `Start` continued by each key of a slot that text can name. */
type Spell<Start extends string, Slot> =
  Slot extends Problem<string>
    ? Slot
    : Slot extends Each
      ? `${Start}[*]`
      : Slot extends number
        ? `${Start}[${number extends Slot ? 0 : Slot}]`
        : Slot extends string
          ? // "Any string" is nothing to offer, and would let the wrong text pass.
            IsWideKey<Slot> extends true
            ? never
            : SpellName<Start, `${Slot}`>
          : never;

type SpellName<
  Start extends string,
  Name extends string,
> = `${Start}${Continuation<Name, Start extends '' ? '' : '.'>}`;

/** How a string key goes on from the text before it: after `Dot` if it can, and else quoted. */
export type Continuation<Name extends string, Dot extends string> =
  NextSegment<`.${Name}`> extends [Name, '']
    ? `${Dot}${Name}`
    : `["${Replace<Replace<Name, '\\', '\\\\', { all: true }>, '"', '\\"', { all: true }>}"]`;
