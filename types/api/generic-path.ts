import type { AnyListedPath, AnyPath, SegmentsOf } from '../base/parse-path.js';
import type { Problem } from '../base/problem.js';
import type { AtOnce, ConstraintOf, IsAssignable, IsIdentical } from '../checker/generic.js';
import type { GenericDig } from '../generic/read.js';
import type { GenericSlots, IsRightGeneric } from '../generic/slots.js';
import type { GenericSegments } from '../generic/text.js';
import type { GenericCurrentValueAt, GenericItemAt, GenericValueAt } from '../generic/write.js';
import type { KnownValueAt } from '../known/write/value-at.js';
import type { ValidPath } from './path.js';
import type { PathUse } from './slots.js';

// A string path that is itself generic is one of three things: a `PathsOf<Row, Value>`, text with
// keys in it such as `ui.${Key}`, or the `Path` of a wrapper, of which nothing is known.

/** Whether a path is a generic `PathsOf`, of this data or another. */
type IsListed<Path, Called> = IsAssignable<Path, AnyListedPath, Called>;

/** The `Value` of a `PathsOf`. In other data it may lead anywhere, as any string may. */
type ListedValue<Data, Path, Called> = [Called, [ConstraintOf<Path, Called>]] extends [
  unknown,
  AtOnce<{ 'digwell.path': { data: infer Of; value: infer Value } }>,
]
  ? true extends
      IsAssignable<Data, Of | null | undefined, Called> | IsIdentical<Data, Partial<Of>, Called>
    ? Value
    : unknown
  : never;

/** Whether text is made of keys that the data has. A wrapper's `Path` is no key of a record. */
export type IsRightGenericText<Data, Path, Use, Called> =
  IsAssignable<Path, string, Called> extends false
    ? false
    : IsAssignable<
          [string, GenericSegments<Path, Called>],
          [keyof Data, [unknown]],
          Called
        > extends true
      ? false
      : IsRightGeneric<Data, GenericSegments<Path, Called>, Use, Called>;

/**
 * Whether each path that a type parameter allows is right. One that allows any string is a path
 * known only at run time, which a write must not pass off as checked.
 */
type IsRightByConstraint<Data, Allowed, Use, Called> = [Allowed, Use] extends [
  infer Path extends AnyPath,
  infer Purpose extends PathUse,
]
  ? Use extends 'read'
    ? IsAssignable<Path, ValidPath<Data, Path, Purpose>, Called>
    : number extends SegmentsOf<Path>['length']
      ? false
      : IsAssignable<Path, ValidPath<Data, Path, Purpose>, Called>
  : false;

/** What is known of a read by generic text; `unknown` if nothing is. */
export type ReadByGenericText<Data, Path, Called> =
  IsListed<Path, Called> extends true
    ? ListedValue<Data, Path, Called> | undefined
    : IsRightGenericText<Data, Path, 'read', Called> extends true
      ? GenericDig<Data, GenericSegments<Path, Called>, Called>
      : unknown;

/** What is known to fit at generic text; `never` if nothing is. */
export type ValueByGenericText<Data, Path, Called> =
  IsListed<Path, Called> extends true
    ? ListedValue<Data, Path, Called>
    : IsRightGenericText<Data, Path, 'setExisting', Called> extends true
      ? GenericValueAt<Data, GenericSegments<Path, Called>, Called>
      : IsRightByConstraint<Data, ConstraintOf<Path, Called>, 'setExisting', Called> extends true
        ? KnownValueAt<Data, ConstraintOf<Path, Called>>
        : never;

/** What an updater is known to be given at generic text; `unknown` if nothing is. */
export type CurrentByGenericText<Data, Path, Called> =
  IsListed<Path, Called> extends true
    ? ListedValue<Data, Path, Called> | undefined
    : IsRightGenericText<Data, Path, 'setExisting', Called> extends true
      ? GenericCurrentValueAt<Data, GenericSegments<Path, Called>, Called>
      : IsRightByConstraint<Data, ConstraintOf<Path, Called>, 'setExisting', Called> extends true
        ? GenericCurrentValueAt<Data, SegmentsOf<ConstraintOf<Path, Called>>, Called>
        : unknown;

/** What is known to fit the list at generic text; `never` if nothing is. */
export type ItemByGenericText<Data, Path, Called> =
  IsListed<Path, Called> extends true
    ? GenericItemAt<ListedValue<Data, Path, Called>, [], Called>
    : IsRightGenericText<Data, Path, 'append', Called> extends true
      ? GenericItemAt<Data, GenericSegments<Path, Called>, Called>
      : never;

/**
 * What a write by generic text gives: `Data` if the value is known to fit, and else `Otherwise`.
 * The text has passed by its constraint, so an incomplete parent is reported here.
 */
export type WrittenByGenericText<Data, Path, Value, Creating, Otherwise, Called> =
  IsAssignable<ValueByGenericText<Data, Path, Called>, never, Called> extends true
    ? Otherwise
    : IsAssignable<Value, ValueByGenericText<Data, Path, Called>, Called> extends false
      ? Otherwise
      : true extends IsListed<Path, Called> | IsAssignable<Creating, false, Called>
        ? Data
        : | Data
          | ProblemAmong<
              GenericSlots<Data, SegmentsOfGeneric<Data, Path, Called>, 'set', Called>,
              Called
            >;

type SegmentsOfGeneric<Data, Path, Called> =
  IsRightGenericText<Data, Path, 'setExisting', Called> extends true
    ? GenericSegments<Path, Called>
    : SegmentsOf<ConstraintOf<Path, Called>>;

type ProblemAmong<Slots, Called> = Slots extends [infer Slot, ...infer Later]
  ? IsAssignable<Slot, Problem<string>, Called> extends true
    ? Slot
    : ProblemAmong<Later, Called>
  : never;

export type GenericPath<Data, Path, Use, Called> = true extends
  | IsListed<Path, Called>
  | IsRightGenericText<Data, Path, Use, Called>
  | IsRightByConstraint<Data, ConstraintOf<Path, Called>, Use, Called>
  ? Path
  : never;

/** A wrapper's path that is right where parents are created is right where they are not. */
export type WrapperPath<Data, Path, Use, Called> = [Called, [Path]] extends [
  unknown,
  AtOnce<infer Own extends AnyPath>,
]
  ? | ValidPath<Data, Own, Use & PathUse>
    | (Use extends `setExisting${infer Where extends '' | 'InPlace'}`
        ? ValidPath<Data, Own, `set${Where}`>
        : never)
  : never;
