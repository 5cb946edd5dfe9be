import type { IsEqual } from 'type-fest';
import type { ValuesIn } from './kinds.js';

/**
 * A type and all types below it. Levels are added until one has nothing new, so a recursive type ends;
 * one that keeps making new types is given up on.
 */
export type Descendants<Level, Seen = never, Rounds extends 0[] = []> =
  IsEqual<Seen, Seen | Level> extends true
    ? // With `Level`, since `IsEqual` takes a name that does not resolve for equal to anything.
      Seen | Level | ValuesIn<Seen | Level>
    : Rounds['length'] extends 40
      ? unknown
      : Descendants<WithoutFunctions<ValuesIn<Level>>, Seen | Level, [...Rounds, 0]>;

/** To compare two methods the compiler needs their results, and one may be the very call that is checked. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- it has no result to compare
type WithoutFunctions<Value> = Exclude<Value, Function>;
