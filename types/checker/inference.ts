/** Always `never`, but an argument is inferred into `Type`. */
export type Inferred<Type> = Type extends never ? Type : never;

/** Stops inference into a type. Unlike `NoInfer`, it leaves no trace in a hover. */
export type NotInferred<Type> = Type extends infer Same ? Same : never;
