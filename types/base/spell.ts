import type { Replace } from 'type-fest';
import type { IsIntegerText, NextSegment } from './parse-path.js';

/** How a string key goes on from the text before it: after `Dot` if it can, and else quoted. */
export type Continuation<Name extends string, Dot extends string> =
  NextSegment<`.${Name}`> extends [Name, ''] ? `${Dot}${Name}` : Quoted<Name>;

type Quoted<Name extends string> =
  `["${Replace<Replace<Name, '\\', '\\\\', { all: true }>, '"', '\\"', { all: true }>}"]`;

/** A name as `formatPath` writes it, after `Dot` or quoted. Every character beyond ASCII is taken for a letter. */
export type Formatted<Dot extends string, Name extends string> = Name extends
  '' | `${string}${Punctuation}${string}`
  ? Quoted<Name>
  : IsIntegerText<Name> extends true
    ? Quoted<Name>
    : `${Dot}${Name}`;

type Punctuation = CharactersOf<' \t\r\n!"#%&\'()*+,./:;<=>?[\\]^`{|}~'>;

type CharactersOf<Text, Found = never> = Text extends `${infer First}${infer Rest}`
  ? CharactersOf<Rest, Found | First>
  : Found;

/** The keys that text can name only in brackets. */
export type NeedsQuotes = `${string}${'.' | '[' | ']'}${string}`;
