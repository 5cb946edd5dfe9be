import type { Replace } from 'type-fest';
import type { IsIntegerText, NextSegment } from './parse-path.js';

/** How a string key goes on from the text before it: after `Dot` if it can, and else quoted. */
export type Continuation<Name extends string, Dot extends string> =
  NextSegment<`.${Name}`> extends [Name, ''] ? `${Dot}${Name}` : Quoted<Name>;

type Quoted<Name extends string> =
  `["${Replace<Replace<Name, '\\', '\\\\', { all: true }>, '"', '\\"', { all: true }>}"]`;

/** `Text` continued by a key as `formatPath` writes it. Every character beyond ASCII is taken for a letter. */
export type Formatted<Text extends string, Name extends string> = Name extends
  '' | `${string}${Punctuation}${string}`
  ? `${Text}${Quoted<Name>}`
  : IsIntegerText<Name> extends true
    ? `${Text}${Quoted<Name>}`
    : Text extends ''
      ? Name
      : `${Text}.${Name}`;

type Punctuation = CharactersOf<' \t\r\n!"#%&\'()*+,./:;<=>?[\\]^`{|}~'>;

type CharactersOf<Text, Found = never> = Text extends `${infer First}${infer Rest}`
  ? CharactersOf<Rest, Found | First>
  : Found;

/** The keys that text can name only in brackets. */
export type NeedsQuotes = `${string}${'.' | '[' | ']'}${string}`;
