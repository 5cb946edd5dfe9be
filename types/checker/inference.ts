/** Always `never`, but an argument is inferred into `Type`. */
export type Inferred<Type> = Type extends never ? Type : never;

/** Always `never`, but inferred into: from an argument, or in a result from the type that the caller expects. */
export type ExpectedAs<Wanted, Called> = [Called] extends [never] ? Wanted : never;

/** Always `never`. No argument is inferred into it, but a wrapper that has the same parameter passes `Type` on. */
export type PassedOn<Type> = Type extends unknown ? never : never;

/** Stops inference into a type. Unlike `NoInfer`, it leaves no trace in a hover. */
export type NotInferred<Type> = Type extends infer Same ? Same : never;

/**
 * Makes a last parameter optional. With `?`, an `undefined` in the argument's type would not be
 * inferred. With a generic rest parameter, a function of fewer parameters would not pass for ours.
 */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- that is the trick
export type Optional<Type> = Type | void;
