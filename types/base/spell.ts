import type { Replace } from 'type-fest';
import type { Cached } from './cached.js';
import type { IsIntegerText, NextSegment } from './parse-path.js';

/** How a string key goes on from the text before it: after `Dot` if it can, and else quoted. */
export type Continuation<Name extends string, Dot extends string> =
  NextSegment<`.${Name}`> extends [Name, ''] ? `${Dot}${Name}` : Quoted<Name>;

type Quoted<Name extends string> =
  `["${Replace<Replace<Name, '\\', '\\\\', { all: true }>, '"', '\\"', { all: true }>}"]`;

/** A name as `formatPath` writes it, after `Dot` or quoted. Both, unless it `IsSurelySpelt`. */
export type Formatted<Dot extends string, Name extends string> = Name extends
  '' | `${string}${Punctuation}${string}`
  ? Quoted<Name>
  : IsIntegerText<Name> extends true
    ? Quoted<Name>
    : `${Dot}${Name}` | (IsSurelySpelt<Name> extends true ? never : Quoted<Name>);

/**
 * Whether the types know if `formatPath` quotes a name. It quotes marks and symbols but not letters,
 * and beyond ASCII the types can tell a letter only by its having two cases.
 */
export type IsSurelySpelt<Name extends string> = Name extends `${string}${Punctuation}${string}`
  ? true
  : HasOnlyKnownCharacters<Name>;

type HasOnlyKnownCharacters<Text> = Text extends `${infer First}${infer Rest}`
  ? Cached<IsKnownCharacter<First>> extends true
    ? HasOnlyKnownCharacters<Rest>
    : false
  : true;

type IsKnownCharacter<Character extends string> =
  Uppercase<Character> extends Lowercase<Character>
    ? Character extends CharactersOf<'0123456789_$@-'>
      ? true
      : false
    : CasedSymbols extends `${string}${Lowercase<Character>}${string}`
      ? false
      : true;

/** All that has two cases and is no letter. */
type CasedSymbols = 'ⅰⅱⅲⅳⅴⅵⅶⅷⅸⅹⅺⅻⅼⅽⅾⅿⓐⓑⓒⓓⓔⓕⓖⓗⓘⓙⓚⓛⓜⓝⓞⓟⓠⓡⓢⓣⓤⓥⓦⓧⓨⓩ\u0345';

type Punctuation = CharactersOf<' \t\r\n!"#%&\'()*+,./:;<=>?[\\]^`{|}~'>;

type CharactersOf<Text, Found = never> = Text extends `${infer First}${infer Rest}`
  ? CharactersOf<Rest, Found | First>
  : Found;

/** The keys that text can name only in brackets. */
export type NeedsQuotes = `${string}${'.' | '[' | ']'}${string}`;
