// What a write's result is called where it is not the type that the caller expects. The names are
// for errors to show: one on a callback, as in React's setters, repeats the result three times.

import type { Bare, NotAnObject } from '../base/kinds.js';
import type { SegmentsOf } from '../base/parse-path.js';
import type { Problem } from '../base/problem.js';
import type { IsAssignable, OnceKnown } from '../checker/generic.js';
import type { Replaced } from '../known/search/replaced.js';
import type { AfterFittingWrite } from '../known/write/result.js';
import type { Retyped } from './write-result.js';

// In these four, `Data` lets a cast compile. The last member is what a spread leaves of the mend.

export type MayLack<Data, Place extends string> =
  Data | Mend<"pass { ifMissing: 'skip' }"> | Problem<`${Place} needs ifMissing`>;

/** `MayLack`, for a write that takes no options. */
export type MayNotHave<Data, Place extends string> =
  | Data
  | Mend<'set or update with ifMissing'>
  | Problem<`${Place} needs set or update with ifMissing`>;

/** After an updater that only changes its parameter, as a recipe of immer's does. */
export type Unreturned<Data> =
  Data | Mend<'the updater must return the new value'> | Problem<'the updater returns nothing'>;

/** An error tells of the oldest member that fails, and a plain `Problem` would be older than this `Mend`. */
export type Retypes<Data, Fitting> =
  Data | Mend<['the updater must give', Fitting]> | { 'the updater must give': Fitting };

/** Of a bare constructor, an error does not go on to list the members that it lacks. */
interface Mend<Text> {
  new (): Text;
}

/** The very `Result` of a write that may create an incomplete parent, under a name that shows `Reason`. */
export type AsIncomplete<Result, Reason extends string, Data, Path, Called> = Renamed<
  Result,
  [Extract<Result, NotAnObject>] extends [never]
    ? Incomplete<Reason, Data, Path>
    : IncompleteList<Reason, Data, Path>,
  Partial<Problem<Reason>> & Result,
  Called
>;

type Incomplete<Reason, Data, Path> = {
  [Key in keyof AfterSet<Data, Path>]: Reason extends unknown ? AfterSet<Data, Path>[Key] : never;
};

type IncompleteList<Reason, Data, Path> = (Reason extends unknown
  ? Extract<AfterSet<Data, Path>, unknown[]>[number]
  : never)[];

type AfterSet<Data, Path> = AfterFittingWrite<Data, SegmentsOf<Path>, Bare, true>;

/** The very `Result` of an `update` that changes a type, under a name that is shorter than its members. */
export type AsUpdated<Result, Data, Path, Next, Called> =
  IsAssignable<Extract<Result, NotAnObject>, never, Called> extends true
    ? Renamed<
        Result,
        Updated<Data, Path, Next>,
        Renamed<Result, UpdatedIfThere<Data, Path, Next>, Result, Called>,
        Called
      >
    : Result;

type Updated<Data, Path, Next> = {
  [Key in keyof Replaced<Data, Path, Next>]: Replaced<Data, Path, Next>[Key];
};

type UpdatedIfThere<Data, Path, Next> = {
  [Key in keyof ReplacedIfThere<Data, Path, Next>]: ReplacedIfThere<Data, Path, Next>[Key];
};

type ReplacedIfThere<Data, Path, Next> = Retyped<Data, Path, Next, 'setExisting', OnceKnown<Path>>;

/** `Named`, if each of the two passes for the other. */
type Renamed<Result, Named, Otherwise, Called> =
  IsAssignable<[Named, Result], [Result, Named], Called> extends true ? Named : Otherwise;
