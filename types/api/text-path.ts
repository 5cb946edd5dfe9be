import type { Malformed, ParsePath, WithSeparator } from '../base/parse-path.js';
import type { IsGeneric, OnceKnown } from '../checker/generic.js';
import type { Lazy, OnceCalled } from '../checker/phase.js';
import type { ShapeOf } from '../generic/shape.js';
import type { WhyNotAtRoot } from '../known/path/refusals.js';
import type { PlainNames, TextOrWaysOn, WaysOn } from '../known/path/ways-on.js';
import type { DigDotted, IsDotted } from '../known/read/dig-dotted.js';
import type { KnownDig } from '../known/read/dig.js';
import type { IsRightPath, SlotAt, Slots } from './slots.js';

/** The text if it is a right path; else each way to go on by one segment from where it goes wrong. */
export type ValidText<Data, Text extends string, Use> = OnceCalled<
  LazyValidText<Data, Text, Use>,
  Text
>;

interface LazyValidText<in out Data, in out Text extends string, in out Use> extends Lazy {
  type: Text extends ''
    ? // The empty path may be right, but it is also where completion starts.
      | TextUnlessRefused<WhyNotAtRoot<ShapeOf<Data, OnceKnown<Text>>, Use>, Text>
      | WaysOn<'', SlotAt<Data, OneUnread<Text>, Use, 0>>
    : IsRightText<Data, Text, Use> extends true
      ? Text
      : // Text that is known only at run time has no segment that could be wrong.
        number extends ParsePath<Text>['length']
        ? Text
        : TextOrWaysOn<Text, WithSeparator<Text>, Slots<Data, ParsePath<Text>, Use>>;
}

// It waits for `Text`, or the slot would be worked out here, with `Data` taken for a caller's own.
type OneUnread<Text> = Text extends unknown ? [unknown] : never;

type TextUnlessRefused<Reason, Text> = [Reason] extends [never] ? Text : never;

/** The quick test of text. */
type IsRightText<Data, Text extends string, Use> =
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

/**
 * For a string path that is right, the paths that differ from it in the last name. They are there
 * for completion alone: the argument is `Path` itself, or it would have been inferred otherwise.
 */
export type Siblings<Data, Text extends string, All, Use, Called> = Text extends unknown
  ? // With several texts, one that is wrong could pass as the sibling of another.
    [All] extends [Text]
    ? IsRightText<Data, Text, Use> extends true
      ? ParsePath<Text> extends [...infer Parent, infer Name extends string]
        ? Text extends `${infer Start}${Name}`
          ? `${Start}${PlainNames<ShapeOf<KnownDig<Data, Parent>, Called>>}`
          : never
        : never
      : never
    : never
  : never;
