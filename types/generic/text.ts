import type { AnyArray } from '../base/kinds.js';
import type { ParsePath } from '../base/parse-path.js';
import type { AtOnce, IsAssignable, IsGeneric } from '../checker/generic.js';

/**
 * The segments of a string path that holds generic keys, as `ui.${Key}` does. Each stands for one
 * whole name. `Known` is the text since the last of them.
 */
export type GenericSegments<Text, Called, Known extends string = ''> = [Called, [Text]] extends [
  unknown,
  AtOnce<`${infer Piece}.${infer Rest}`>,
]
  ? IsAssignable<string, Piece, Called> extends true
    ? // Nothing was inferred, so there is no dot.
      WithPiece<Known, Text, [], Called>
    : IsGeneric<Piece, Called> extends true
      ? WithPiece<Known, Piece, GenericSegments<Rest, Called>, Called>
      : GenericSegments<Rest, Called, JoinedByDot<Known, Piece>>
  : never;

type JoinedByDot<Start extends string, Piece> = Start extends ''
  ? Piece & string
  : `${Start}.${Piece & string}`;

type WithPiece<Known extends string, Piece, After, Called> =
  IsGeneric<Piece, Called> extends true
    ? [...ParsePath<Known>, ...KeyAndIndices<Piece, Called>, ...Extract<After, AnyArray>]
    : ParsePath<JoinedByDot<Known, Piece>>;

/** `Key`, or `${Key}[0]`. */
type KeyAndIndices<Piece, Called> = [Called, [Piece]] extends [
  unknown,
  AtOnce<`${infer Name}[${infer Indices}`>,
]
  ? IsAssignable<string, Indices, Called> extends true
    ? [KeyIn<Piece, Called>]
    : [KeyIn<Name, Called>, ...ParsePath<`[${Indices}`>]
  : never;

/** `Key` for `${Key}`. From what is no template, `never` is inferred. */
type KeyIn<Name, Called> = [Called, [Name]] extends [unknown, AtOnce<`${infer Key}`>]
  ? IsAssignable<Key, never, Called> extends true
    ? Name
    : Key
  : never;
