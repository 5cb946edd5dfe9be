import type { IsUnion, ReadonlyDeep, TupleOf } from 'type-fest';
import type { AnyArray, IsTuple } from './kinds.js';

/**
 * Assignable from exactly the types that are sure to have a key. An index signature is no such
 * promise, and every object passes for having `toString`: those keys give `never`.
 */
export type SureToHave<Key> = [Key] extends [PropertyKey]
  ? // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- the type with no keys
    {} extends Record<Key, unknown>
    ? never
    : // Not `Record`: by its variance alone, `Record<string, V>` passes for `Record<'a', V>`.
      { [Name in Key]: unknown }
  : never;

/** The key of an object that a segment means, as `4` and `'4'` are one key; else `never`. */
export type ObjectKey<Node, Segment> = Segment extends keyof Node
  ? // Indexing a record with `'toString'` would find the method, which no read does.
    Segment extends keyof typeof Object.prototype
    ? string extends keyof Node
      ? string & keyof Node
      : Segment
    : Segment
  : Segment extends number
    ? `${Segment}` & keyof Node
    : Segment extends `${infer Numeric extends number}`
      ? Numeric & keyof Node
      : // eslint-disable-next-line @typescript-eslint/no-unnecessary-template-expression -- it gives the values of an enum
        Segment extends `${keyof Node & string}`
        ? EnumKey<keyof Node, Segment> & keyof Node
        : never;

/** The member of a string enum that has this text as its value. */
type EnumKey<Keys, Text> = Keys extends string ? (Text extends `${Keys}` ? Keys : never) : never;

/** The array index that a segment means: an integer, or a plain digit string; else `never`. */
export type ArrayIndex<Segment> = Segment extends number
  ? number extends Segment
    ? number
    : `${Segment}` extends `${bigint}`
      ? Segment
      : // A branded number prints as no literal; a fraction does.
        `${Segment}` extends `${string}.${string}`
        ? never
        : number
  : Segment extends `-${string}` | `${string}.${string}`
    ? never
    : Segment extends `${infer Index extends number}`
      ? // `'01'` reads as a number too, but does not print as itself.
        `${Index}` extends Segment
        ? Index
        : never
      : never;

/** Whether a segment can be a key of a Map or Set. One written in a path is inferred as readonly. */
export type IsEntryKey<Key, Segment> = Segment extends Key
  ? true
  : Segment extends object
    ? Segment extends ReadonlyDeep<Key>
      ? true
      : false
    : // Text can name the member of a string enum only by its value.
      // eslint-disable-next-line @typescript-eslint/no-unnecessary-template-expression -- it gives the values of an enum
      Segment extends `${Key & string}`
      ? true
      : false;

/** The element at an index, with `Absent` if the list may be too short, and only that if it must be. */
export type ElementAt<List extends AnyArray, Index extends number, Absent> =
  // Either could be anything.
  number extends Index
    ? List[number] | Absent
    : List extends SureToHave<Index>
      ? List[Index]
      : IsTuple<List> extends false
        ? List[number] | Absent
        : `${Index}` extends `-${infer Count extends number}`
          ? ElementFromEnd<List, TupleOf<Count>, Absent>
          : `${Index}` extends keyof List
            ? List[Index]
            : // Past the fixed start: in the rest element, or outside the tuple.
              number extends List['length']
              ? List[Index] | (IsLongerThan<List, TupleOf<Index>> extends true ? never : Absent)
              : Absent;

/** Whether a tuple's required elements, at either end, outnumber those of `Count`. */
type IsLongerThan<List, Count> = List extends readonly [unknown, ...infer Rest]
  ? IsLongerThanOneLess<Rest, Count>
  : List extends readonly [...infer Rest, unknown]
    ? IsLongerThanOneLess<Rest, Count>
    : false;

type IsLongerThanOneLess<Rest, Count> = Count extends [unknown, ...infer Fewer]
  ? IsLongerThan<Rest, Fewer>
  : true;

/** The element of a tuple that stands as far from the end as `Count` is long. */
type ElementFromEnd<
  List extends AnyArray,
  Count extends AnyArray,
  Absent,
> = List extends readonly []
  ? Absent
  : List extends readonly [...infer Start, infer Last]
    ? Count extends [unknown, ...infer Fewer extends [unknown, ...AnyArray]]
      ? ElementFromEnd<Start, Fewer, Absent>
      : Last
    : // The end is open. An element that always has enough others after it is out of reach.
      List extends readonly [unknown, ...infer Rest extends [...Count, ...AnyArray]]
      ? ElementFromEnd<Rest, Count, Absent>
      : List extends readonly [...Count, ...AnyArray]
        ? List[number]
        : List[number] | Absent;

/** Whether a key is a whole family, such as `string` or `data-${string}`. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- the type with no keys
export type IsWideKey<Key> = {} extends Record<Key & PropertyKey, never> ? true : false;

/** Whether a type is one literal key, so that two values of it are sure to be the same. */
export type IsOneKey<Type> = [Type] extends [PropertyKey]
  ? true extends IsUnion<Type> | IsWideKey<Type>
    ? false
    : true
  : false;

/** Whether an object declares a key by name, if only as optional, and not by an index signature. */
export type IsNamedKey<Node, Key> = [Key] extends [keyof typeof Object.prototype]
  ? true
  : Required<Node> extends SureToHave<Key>
    ? true
    : false;

/** The keys of any member of a union. */
export type KeysOfAny<Side> = Side extends unknown ? keyof Side : never;

/** The other spellings of a key: at run time `1` and `'1'` are one, and `string` covers numbers. */
export type SpellingsOfKey<Key> = Key extends number
  ? Key | `${Key}`
  : string extends Key
    ? Key | number
    : Key extends `${infer Index extends number}`
      ? Key | Index
      : Key;
