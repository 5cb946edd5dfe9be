/**
 * The same type. The compiler works a conditional type out afresh where it is a whole branch of
 * another, but looks it up where it is a type argument. The budgets fail if that changes.
 */
export type Cached<Type> = [Type] extends [unknown] ? Type : never;
