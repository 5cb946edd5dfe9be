/** An input that is passed over. */
export type Skipped = false | null | undefined;

/** What can be merged. */
export type Input = object | Skipped;

export type ItemOf<List> = List extends Iterable<infer Item> ? Item : never;
