import { longestRising, type Sources } from './subsequence.js';

/** Counts at positions, where a change and a running total each take logarithmic time: a Fenwick tree. */
class Counts {
  readonly #sums: Int32Array;

  constructor(length: number) {
    this.#sums = new Int32Array(length + 1);
  }

  add(position: number, amount: number): void {
    const sums = this.#sums;
    for (let at = position + 1; at < sums.length; at += at & -at) (sums[at] as number) += amount;
  }

  totalBefore(position: number): number {
    let total = 0;
    for (let at = position; at > 0; at -= at & -at) total += this.#sums[at] as number;
    return total;
  }
}

function isRising(sources: Sources): boolean {
  let last = -1;
  return sources.every((source) => source < 0 || last < (last = source));
}

/** The fewest moves that put the sources in their new order, once all other elements are removed. */
export function movesOf(sources: Sources, beforeLength: number): [from: number, to: number][] {
  if (isRising(sources)) return [];
  const staying = longestRising(sources);
  // Each source has a slot, after one for the front. What moves joins the slot of the last that stays.
  const slots = new Counts(beforeLength + 1);
  for (const source of sources) if (source >= 0) slots.add(source + 1, 1);
  const moves: [number, number][] = [];
  let target = 0;
  sources.forEach((source, at) => {
    if (source < 0) return;
    if (staying[at] === source) target = source + 1;
    else {
      const from = slots.totalBefore(source + 1);
      slots.add(source + 1, -1);
      moves.push([from, slots.totalBefore(target + 1)]);
      slots.add(target, 1);
    }
  });
  return moves;
}
