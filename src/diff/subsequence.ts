// Ways to pair the positions of two lists. They know nothing of what the lists hold.

/** For each position of the later list, the position in the earlier one that it comes from, or -1. */
export type Sources = Int32Array;

export function noSources(length: number): Sources {
  return new Int32Array(length).fill(-1);
}

/** Whether the best way to `adds` additions, in one edit more than `front` has, ends in an addition. */
function endsInAdd(front: Int32Array, adds: number): boolean {
  return (
    adds === front.length || (adds > 0 && (front[adds - 1] as number) > (front[adds] as number))
  );
}

/** The position in the earlier list at which that way stands. */
function startOf(front: Int32Array | undefined, adds: number): number {
  if (!front) return 0;
  return endsInAdd(front, adds) ? (front[adds - 1] as number) : (front[adds] as number) + 1;
}

function traceBack(fronts: Int32Array[], adds: number, length: number): Sources {
  const sources = noSources(length);
  for (let front; (front = fronts.pop());) {
    const last = fronts.at(-1);
    const shift = 2 * adds - fronts.length;
    for (let at = startOf(last, adds); at < (front[adds] as number); at++) sources[at + shift] = at;
    if (last && endsInAdd(last, adds)) adds--;
  }
  return sources;
}

/**
 * A longest common subsequence, by Myers's method: for each number of edits, and each share of
 * additions among them, a front holds how far they can get. Gives up past either limit.
 */
export function fewestEdits(
  beforeLength: number,
  afterLength: number,
  isSame: (before: number, after: number) => boolean,
  { maxEdits = Infinity, maxSteps = Infinity },
): Sources | undefined {
  if (Math.abs(beforeLength - afterLength) > maxEdits) return undefined;
  const fronts: Int32Array[] = [];
  for (let edits = 0, steps = 0; edits <= maxEdits; edits++) {
    const last = fronts.at(-1);
    const front = new Int32Array(edits + 1);
    fronts.push(front);
    for (let adds = 0; adds <= edits; adds++) {
      const start = startOf(last, adds);
      const shift = 2 * adds - edits;
      let at = start;
      while (at < beforeLength && at + shift < afterLength && isSame(at, at + shift)) at++;
      front[adds] = at;
      if (at >= beforeLength && at + shift >= afterLength)
        return traceBack(fronts, adds, afterLength);
      if ((steps += 1 + at - start) > maxSteps) return undefined;
    }
  }
  return undefined;
}

/** Gives each position that has no source the first unused one with the same number, if there is one. */
export function pairInOrder(
  befores: readonly number[],
  afters: readonly number[],
  sources = noSources(afters.length),
): Sources {
  const used = usedBy(sources, befores.length);
  const firstByNumber = new Map<number, number>();
  const next = new Int32Array(befores.length);
  for (let at = befores.length - 1; at >= 0; at--) {
    if (used[at]) continue;
    next[at] = firstByNumber.get(befores[at] as number) ?? -1;
    firstByNumber.set(befores[at] as number, at);
  }
  afters.forEach((number, at) => {
    const source = sources[at] === -1 ? (firstByNumber.get(number) ?? -1) : -1;
    if (source < 0) return;
    sources[at] = source;
    firstByNumber.set(number, next[source] as number);
  });
  return sources;
}

/** For each position of the earlier list, 1 if it is a source. */
export function usedBy(sources: Sources, beforeLength: number): Uint8Array {
  const used = new Uint8Array(beforeLength);
  for (const source of sources) if (source >= 0) used[source] = 1;
  return used;
}

/** As many of the sources as can be kept in rising order. */
export function longestRising(sources: Sources): Sources {
  /** For each length, the position that ends the run of that length with the lowest last source. */
  const ends: number[] = [];
  const previous = new Int32Array(sources.length);
  sources.forEach((source, at) => {
    if (source < 0) return;
    let low = 0;
    for (let high = ends.length; low < high;) {
      const middle = (low + high) >> 1;
      if ((sources[ends[middle] as number] as number) < source) low = middle + 1;
      else high = middle;
    }
    previous[at] = low ? (ends[low - 1] as number) : -1;
    ends[low] = at;
  });
  const rising = noSources(sources.length);
  for (let at = ends.at(-1) ?? -1; at >= 0; at = previous[at] as number) {
    rising[at] = sources[at] as number;
  }
  return rising;
}
