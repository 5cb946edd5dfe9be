/** An input that is passed over: what `condition && input` gives when the condition fails. */
export type Skipped = false | '' | 0 | null | undefined;

/** What can be merged. */
export type Input = object | Skipped;

export type ItemOf<List> = List extends Iterable<infer Item> ? Item : never;
