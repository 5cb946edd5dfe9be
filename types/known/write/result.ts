import type { IsAny } from 'type-fest';
import type { AnyArray } from '../../base/kinds.js';
import type { SegmentsOf } from '../../base/parse-path.js';
import type { HasUnchecked } from '../../base/run-time-path.js';
import type { HasSelector } from '../../base/selectors.js';
import type { IsUntyped } from '../../base/untyped.js';
import type { Rewrite } from './rewrite.js';
import type { CreatesIncompleteParent, MakesOptionalPresent } from './type-changes.js';

/** Writing `undefined` where nothing is changes nothing. */
export type IsSureToBeDefined<Value> =
  IsAny<Value> extends true
    ? true
    : IsUntyped<Value> extends true
      ? false
      : [Extract<Value, undefined>] extends [never]
        ? true
        : false;

/** After writing a value that fits. `Refining` asks for optional members to become known present. */
export type AfterFittingWrite<Data, Path, Value, Refining> = Path extends AnyArray
  ? number extends Path['length']
    ? HasUnchecked<Path> extends true
      ? Data
      : // Nothing has checked the value against a path that is known only at run time.
        Rewrite<Data, Path, { action: 'replace'; value: unknown; creates: false }>
    : // `Value` is looked at last, since it may be a type parameter.
      [Refining, HasSelector<Path>, MakesOptionalPresent<Data, Path>] extends [true, false, true]
      ? IsSureToBeDefined<Value> extends true
        ? Rewrite<Data, Path, { action: 'keep'; value: never; creates: true }>
        : WithIncompleteParents<Data, Path, Value>
      : WithIncompleteParents<Data, Path, Value>
  : never;

type WithIncompleteParents<Data, Path, Value> =
  CreatesIncompleteParent<Data, Path> extends true
    ? Rewrite<Data, Path, { action: 'keep'; value: never; creates: IsSureToBeDefined<Value> }>
    : Data;

/** After writing a value of another type. */
export type AfterRetypingWrite<Data, Path, Value> = Rewrite<
  Data,
  SegmentsOf<Path>,
  { action: 'replace'; value: Value; creates: IsSureToBeDefined<Value> }
>;
