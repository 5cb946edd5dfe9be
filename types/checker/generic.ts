import type { Unnamed } from '../base/unnamed.js';
import type { AnyOnceKnown } from './phase.js';

// A conditional type waits for as long as it meets a type parameter, and the compiler accepts next
// to nothing as a waiting type. These answer at once, inside generic code.
//
// They would also answer inside our own declarations, where `Data` is a type parameter too. So each
// takes a `Called`, and waits only for that: a type parameter that nothing is inferred into, and so is
// known by the time a call is checked.
//
// Never ask one inside a tuple that is then tested, as in `[ConstraintOf<T, Called>] extends […]`.
// The compiler would work the tuple out again without the constraints, and wait. `IsAssignable`
// is safe, and so is an answer that was passed in as a type argument.

/** A `Called` for a type that has none of its own: it waits for as long as `Type` is generic. */
export type OnceKnown<Type> = [Type] extends [unknown] ? unknown : never;

/**
 * A pattern that `[Type]` always matches, so that the compiler infers into it at once, whatever is
 * generic. Write `[Called, [Type]] extends [unknown, AtOnce<…infer…>]`.
 */
export type AtOnce<Pattern> = [Pattern] | object;

/**
 * Whether the compiler would let a `Source` be assigned to a `Target`. `extends` ignores the
 * constraints of type parameters, but the constraint of an `infer` heeds them, and takes the place
 * of an inference that fails it. In a compiler that does otherwise this is a plain `extends`, so that
 * calls on known types still work.
 */
export type IsAssignable<Source, Target, Called> = ConstraintReplacesInference extends true
  ? [Called, [Trial<Source, true>]] extends [
      unknown,
      AtOnce<infer Checked extends Trial<Target, boolean>>,
    ]
    ? false extends Checked['passed']
      ? false
      : true
    : never
  : [Called, Source] extends [unknown, Target]
    ? true
    : false;

type ConstraintReplacesInference =
  [1] extends AtOnce<infer Checked extends 2> ? (2 extends Checked ? true : false) : false;

/** A type that is known to fit `Bound`, in a form that the compiler takes for one. It too answers at once. */
export type Fitted<Type, Bound, Called> = [Called, [Type]] extends [
  unknown,
  AtOnce<infer Own extends Bound>,
]
  ? Own
  : never;

// Neither a tuple nor an interface: for those the compiler's cache takes one unconstrained type
// parameter for another, and would answer for `U` what it found for `T`.
type Trial<Value, Passed> = { value: Value; passed: Passed };

/** Whether two types are identical. Two deferred conditionals match only if they test such types. */
export type IsIdentical<First, Second, Called> =
  IsAssignable<
    // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- it defers them
    <Probe>() => Probe extends First ? 1 : 2,
    // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- it defers them
    <Probe>() => Probe extends Second ? 1 : 2,
    Called
  > extends true
    ? // As in `Same`, for the sake of an empty array literal.
      IsAssignable<[First, Second], [Second, First], Called>
    : false;

/** Whether a type waits for a type parameter. `T` and `T['a']` do; `T[]` is an array already. */
export type IsGeneric<Type, Called> = IsAssignable<AnyOnceKnown<Type, never>, never, Called>;

/**
 * What a generic type is known to be: `User` for `T extends User`. One with no constraint comes
 * back as it is. Inference reads the members of an intersection from the constraints of its parts.
 */
export type ConstraintOf<Type, Called> =
  IsGeneric<Type, Called> extends true
    ? // `Unnamed` keeps `T | undefined` in one box, or only one of the two would be inferred.
      [Called, [Boxed<Unnamed<Type>> & { part: 2 }]] extends [
        unknown,
        AtOnce<{ value: infer Constraint }>,
      ]
      ? Constraint
      : never
    : Type;

type Boxed<Type> = Type extends unknown ? { value: Type } : never;

/**
 * The members that a generic object type is known to have, for one such as `Partial<T>` that has
 * no constraint of its own. The intersection keeps inference from answering `T`.
 */
export type KnownMembersOf<Type, Called> = [Called, [Type & { [Symbol.match]?: never }]] extends [
  unknown,
  AtOnce<EachMember<infer Members>>,
]
  ? { [Key in keyof Members as Exclude<Key, typeof Symbol.match>]: Members[Key] }
  : never;

type EachMember<Members> = { [Key in keyof Members]: Members[Key] };

/** A union less its members `Removed`. Unlike `Exclude`, it leaves `T` as `T`. */
export type WithoutMembers<Union, Removed, Called> = [Called, [Union]] extends [
  unknown,
  AtOnce<infer Rest | Removed>,
]
  ? Rest
  : never;

/** Whether a type is a union. It too answers at once. */
export type IsSeveral<Union, Called, Whole = Union> = Union extends unknown
  ? IsIdentical<Union, Whole, Called> extends true
    ? false
    : true
  : never;
