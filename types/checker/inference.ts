/** Always `never`, but an argument is inferred into `Type`. */
export type Inferred<Type> = Type extends never ? Type : never;

/** Stops inference into a type. Unlike `NoInfer`, it leaves no trace in a hover. */
export type NotInferred<Type> = Type extends infer Same ? Same : never;

/**
 * A rest parameter of the type `Accepted`, whose arguments are inferred into `Given`. As a union with
 * `Inferred`, it would be lost when the function is passed to a generic wrapper.
 */
export type InferredRest<Given extends unknown[], Accepted extends unknown[]> = [Given] extends [
  never,
]
  ? Given
  : Accepted;
