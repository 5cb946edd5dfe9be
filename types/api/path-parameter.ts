import type { AnyArray } from '../base/kinds.js';
import type { ConstraintOf, IsGeneric } from '../checker/generic.js';
import type { Lazy, OnceCalled } from '../checker/phase.js';
import type { IsListed, IsRightByConstraint, IsRightGenericText } from '../generic/by-text.js';
import type { CreatesMissing } from '../known/write/options.js';
import type { Siblings } from './siblings.js';
import type { PathUse } from './slots.js';
import type { ValidPath } from './valid-path.js';

/** What our own functions take as a path besides `ValidPath`. */
export type OtherPath<Data, Path, Use, Called> = OnceCalled<
  LazyOtherPath<Data, Path, Use, Called>,
  Called
>;

interface LazyOtherPath<in out Data, in out Path, in out Use, in out Called> extends Lazy {
  type: IsGeneric<Path, Called> extends true
    ? GenericPath<Data, Path, Use, Called> | WrapperPath<Data, Path, Use, Called>
    : [Path] extends [string]
      ? Siblings<Data, Path, Path, Use, Called>
      : never;
}

type GenericPath<Data, Path, Use, Called> = true extends
  | IsListed<Path, Called>
  | IsRightGenericText<Data, Path, Use, Called>
  | IsRightByConstraint<Data, ConstraintOf<Path, Called>, Use, Called>
  ? Path
  : never;

/** A wrapper's path that is right where parents are created is right where they are not. */
type WrapperPath<Data, Path, Use, Called> = [Called, [Path]] extends [
  unknown,
  [infer Own extends string | AnyArray] | object,
]
  ? | ValidPath<Data, Own, Use & PathUse>
    | (Use extends `setExisting${infer Where extends '' | 'InPlace'}`
        ? ValidPath<Data, Own, `set${Where}`>
        : never)
  : never;

/** The use of a path in `set` or `update`, copying or `'InPlace'`, with these options. */
export type SetUse<Options, Where extends '' | 'InPlace', Called> =
  CreatesMissing<Options, Called> extends false ? `setExisting${Where}` : `set${Where}`;
