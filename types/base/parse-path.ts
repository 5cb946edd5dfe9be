import type { LessThanOrEqual } from 'type-fest';
import type { Unchecked } from '../../src/path/unchecked.js';
import type { IsWideKey } from './keys.js';
import type { Each } from './selectors.js';

/** What a string path can hold. */
export type TextSegment = string | number | Each;

/** Stands for the segment at which text stops being a path. */
export interface Malformed {
  readonly malformed: true;
}

/** The mark of a `PathsOf` in generic code, whose text is known only at run time. */
export interface AnyListedPath {
  readonly 'digwell.path': unknown;
}

/** The segments that {@link parsePath} gives. Malformed text ends in one that no container has. */
export type ParsePath<Text extends string> = string extends Text
  ? TextSegment[]
  : Text extends ''
    ? []
    : Text extends AnyListedPath | Unchecked
      ? (Text extends Unchecked ? Unchecked : TextSegment)[]
      : ParseFrom<WithSeparator<Text>, []>;

/** With a dot before a first name, every segment starts with its separator. */
export type WithSeparator<Text extends string> = Text extends `[${string}` ? Text : `.${Text}`;

type ParseFrom<Text, Done extends unknown[]> =
  NextSegment<Text> extends [infer Segment, infer Rest]
    ? Rest extends ''
      ? [...Done, Segment]
      : ParseFrom<Rest, [...Done, Segment]>
    : never;

/** The first segment of some text, and the text after it. */
export type NextSegment<Text> = Text extends `.${infer Tail}`
  ? Tail extends `${infer Name}.${infer Rest}`
    ? NextName<Name, `.${Rest}`>
    : NextName<Tail, ''>
  : Text extends `["${infer Tail}`
    ? NextQuoted<Tail, ''>
    : Text extends `[${infer Token}]${infer Rest}`
      ? Token extends '*'
        ? [Each, Rest]
        : IsIntegerText<Token> extends true
          ? [KeyOf<Token>, Rest]
          : MalformedRest
      : MalformedRest;

type MalformedRest = [Malformed, ''];

/** `Name` holds no dot, but may still run on into a bracket. */
type NextName<
  Name extends string,
  Rest extends string,
> = Name extends `${infer Before}[${infer After}`
  ? NextName<Before, `[${After}${Rest}`>
  : Name extends '' | `${string}]${string}`
    ? MalformedRest
    : [KeyOf<Name>, Rest];

type NextQuoted<Text, Key extends string> = Text extends `${infer Plain}"${infer After}`
  ? Plain extends `${infer Before}\\${infer Escaped}`
    ? // A backslash comes before the quote, which may then be no closing one.
      `${Escaped}"${After}` extends `${infer Character extends '"' | '\\'}${infer Rest}`
      ? NextQuoted<Rest, `${Key}${Before}${Character}`>
      : MalformedRest
    : After extends `]${infer Rest}`
      ? [`${Key}${Plain}`, Rest]
      : MalformedRest
  : MalformedRest;

type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9';

/** Digits with an optional minus, or the `${number}` that a template such as `a[${index}]` leaves. */
export type IsIntegerText<Token> = `${number}` extends Token
  ? true
  : KeyOf<Token> extends number
    ? true
    : IsDigits<Token extends `-${infer Digits}` ? Digits : Token>;

type IsDigits<Text> = Text extends `${Digit}${infer Rest}`
  ? Rest extends ''
    ? true
    : IsDigits<Rest>
  : false;

/** Integer text is a number only if it is safe and prints as itself: not `007`, not `-0`. */
export type KeyOf<Token> = Token extends `${infer Numeric extends number}`
  ? `${Numeric}` extends Token
    ? number extends Numeric
      ? number
      : Token extends `${bigint}`
        ? IsSafeInteger<Token> extends true
          ? Numeric
          : Token
        : // A branded number prints as no literal.
          IsWideKey<Token> extends true
          ? Numeric
          : Token
    : Token
  : Token;

type IsSafeInteger<Token> = Token extends `-${infer Digits}`
  ? IsSafeInteger<Digits>
  : Token extends `${infer Numeric extends number}`
    ? LessThanOrEqual<Numeric, 9007199254740991>
    : false;

/** The segments of a path in either form. The spread has the compiler use the parse that it has cached. */
export type SegmentsOf<Path> = Path extends string ? [...ParsePath<Path>] : Path;

/** Segments that text can name. Those of an error or a resolver are `unknown`, and checked at run time. */
export type Spellable<Path extends readonly unknown[]> = unknown extends Path[number]
  ? Path
  : readonly TextSegment[];

/** A path in either form: text, or an array of segments. */
export type AnyPath = string | readonly unknown[];
