/** The same union, without the name of the alias that built it, which a hover would show. */
export type Unnamed<Union> = [Union] extends [unknown] ? Union : never;
