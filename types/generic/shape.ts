import type { KeysIn, MayBeMissing, Present } from '../base/kinds.js';
import type { IsUntyped } from '../base/untyped.js';
import type {
  ConstraintOf,
  IsAssignable,
  IsGeneric,
  KnownMembersOf,
  WithoutMembers,
} from '../checker/generic.js';

// In generic code a path is followed twice over. The type itself, such as `T['owner']`, gives
// results and parameters. Its shape, which waits for nothing, answers the questions.

/** What is known of a type at its top level. */
export type ShapeOf<Node, Called> =
  IsGeneric<ConstraintOf<Node, Called>, Called> extends true
    ? | KnownMembersOf<WithoutMembers<ConstraintOf<Node, Called>, null | undefined, Called>, Called>
      | MissingIn<ConstraintOf<Node, Called>, Called>
    : ConstraintOf<Node, Called>;

type MissingIn<Node, Called> =
  | (IsMemberOf<undefined, Node, Called> extends true ? undefined : never)
  | (IsMemberOf<null, Node, Called> extends true ? null : never);

// Not whether `Member` fits `Union`, as without `strictNullChecks` it fits everything.
type IsMemberOf<Member, Union, Called> =
  IsAssignable<Union, WithoutMembers<Union, Member, Called>, Called> extends true ? false : true;

/** A node as a parent: without `null` and `undefined`, and else as it was written. */
export type AsParent<Node, Called> =
  IsGeneric<Node, Called> extends true
    ? NonNullableIfNeeded<WithoutMembers<Node, null | undefined, Called>, Called>
    : Present<Node>;

type NonNullableIfNeeded<Node, Called> =
  MayBeMissing<ShapeOf<Node, Called>> extends true ? NonNullable<Node> : Node;

/** A value without `undefined`, and else as it was written. */
export type AsDefined<Value, Called> = DefinedIfNeeded<
  WithoutMembers<Value, undefined, Called>,
  Called
>;

type DefinedIfNeeded<Value, Called> =
  IsUntyped<ShapeOf<Value, Called>> extends true
    ? Value
    : IsAssignable<Extract<ShapeOf<Value, Called>, undefined>, never, Called> extends true
      ? Value
      : IsGeneric<Value, Called> extends true
        ? IsAssignable<Extract<ShapeOf<Value, Called>, null>, never, Called> extends true
          ? NonNullable<Value>
          : NonNullable<Value> | (Value & null)
        : Exclude<Value, undefined>;

/** Whether a shape tells of no member, as that of `T extends object` does. */
export type HasNoKeys<Shape> = [KeysIn<Shape>] extends [never] ? true : false;
