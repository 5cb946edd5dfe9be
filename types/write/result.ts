import type { IsAny } from 'type-fest';
import type { NotInferred } from '../checker/inference.js';
import type { IsUntyped } from '../checker/untyped.js';
import type { AnyArray } from '../containers/kinds.js';
import type { SegmentsOf } from '../path/parse-path.js';
import type { HasSelector } from '../path/selectors.js';
import type { Breaks, Refines } from './alters.js';
import type { Rewrite } from './rewrite.js';

/** Writing `undefined` where nothing is changes nothing. */
export type Creates<Value> =
  IsAny<Value> extends true
    ? true
    : IsUntyped<Value> extends true
      ? false
      : [Extract<Value, undefined>] extends [never]
        ? true
        : false;

/** After writing a value that fits. `Refining` asks for optional members to become known present. */
export type Kept<Data, Path, Value, Refining> = Path extends AnyArray
  ? number extends Path['length']
    ? // Nothing has checked the value against a path that is known only at run time.
      Rewrite<Data, Path, { action: 'replace'; value: unknown; creates: false }>
    : // `Value` is looked at last, since it may be a type parameter.
      [Refining, HasSelector<Path>, Refines<Data, Path>] extends [true, false, true]
      ? Creates<Value> extends true
        ? Rewrite<Data, Path, { action: 'keep'; value: never; creates: true }>
        : UnlessBroken<Data, Path, Value>
      : UnlessBroken<Data, Path, Value>
  : never;

type UnlessBroken<Data, Path, Value> =
  Breaks<Data, Path> extends true
    ? Rewrite<Data, Path, { action: 'keep'; value: never; creates: Creates<Value> }>
    : Data;

/** After writing a value of another type. */
export type Replaced<Data, Path, Value> = Rewrite<
  Data,
  SegmentsOf<Path>,
  { action: 'replace'; value: Value; creates: Creates<Value> }
>;

/** Inside a wrapper that is generic in its path, nothing can be worked out: the type is taken to stay. */
export type OrDataIfGeneric<Data, Path, Result> = ByProbe<
  Data,
  NotInferred<Result>,
  // `any` once the path is known. Until then its constraint is the other branch.
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  [Path] extends [unknown] ? any : 'generic'
>;

type ByProbe<Data, Result, Probe> = Probe extends unknown
  ? IsAny<Probe> extends true
    ? Result
    : NoInfer<Data>
  : never;
