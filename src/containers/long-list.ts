import { pushAll } from './splice.js';

/** A piece of this many elements is spliced about as fast as a short array. */
export const pieceLength = 1024;

/**
 * The elements of an array, kept in pieces so that putting one in or taking one out moves few others.
 * Every index must be in range.
 */
export class LongList {
  length: number;
  readonly #pieces: unknown[][] = [];
  /** The piece that was last used, and the index of its first element. The next is mostly near. */
  #at = 0;
  #start = 0;

  /** @param array - The elements to start with, of which there is at least one. */
  constructor(array: readonly unknown[]) {
    // A plain array, since `slice` would run the constructor of a subclass.
    const elements = Array.from(array);
    this.length = elements.length;
    for (let from = 0; from < this.length; from += pieceLength) {
      this.#pieces.push(elements.slice(from, from + pieceLength));
    }
  }

  get(index: number): unknown {
    return this.#seek(index)[index - this.#start];
  }

  set(index: number, value: unknown): void {
    this.#seek(index)[index - this.#start] = value;
  }

  insert(index: number, value: unknown): void {
    const piece = this.#seek(index);
    piece.splice(index - this.#start, 0, value);
    this.length++;
    if (piece.length > 2 * pieceLength) {
      this.#pieces.splice(this.#at + 1, 0, piece.splice(pieceLength));
    }
  }

  remove(index: number): void {
    this.#seek(index).splice(index - this.#start, 1);
    this.length--;
  }

  /** Makes an array hold just these elements. */
  writeTo(array: unknown[]): void {
    array.length = 0;
    for (const piece of this.#pieces) pushAll(array, piece);
  }

  /** Goes to the piece that holds an index. The end of the list belongs to the last piece. */
  #seek(index: number): unknown[] {
    const pieces = this.#pieces;
    let piece = pieces[this.#at] as unknown[];
    while (index < this.#start) {
      piece = pieces[--this.#at] as unknown[];
      this.#start -= piece.length;
    }
    while (index >= this.#start + piece.length && this.#at < pieces.length - 1) {
      this.#start += piece.length;
      piece = pieces[++this.#at] as unknown[];
    }
    return piece;
  }
}
