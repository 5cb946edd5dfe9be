import { allChildrenOf } from '../containers/cursor.js';
import { kindOf } from '../containers/kind.js';
import { childOf } from '../containers/read.js';
import type { ListArguments } from '../merge/resolvers/arguments.js';
import { fewestEdits, longestRising, noSources, pairInOrder, type Sources } from './subsequence.js';
import type { Walk } from './walk.js';

/** The stretch of two arrays outside which they are equal, and which of its elements are one. */
export interface Pairing {
  /** The index of the stretch in both arrays. */
  readonly start: number;
  readonly befores: readonly unknown[];
  /** One that is known to equal its source is that very source, so nobody compares the two again. */
  readonly afters: readonly unknown[];
  readonly sources: Sources;
}

/** So few edits are found by comparing elements, which is quicker than hashing them all. */
const fewEdits = 16;
/** The steps that the search for the fewest edits may take for each element. */
const stepsPerElement = 32;
/** How far ahead an edited element is looked for, where two stretches are about as long. */
const lookAhead = 8;

function byPosition(beforeLength: number, afterLength: number): Sources {
  return new Int32Array(afterLength).map((_, at) => (at < beforeLength ? at : -1));
}

/** Pairs equal numbers in rising order. Where the best way costs too much, it is a good one. */
function commonNumbers(befores: number[], afters: number[]): Sources {
  const isSame = (before: number, after: number): boolean => befores[before] === afters[after];
  const maxSteps = stepsPerElement * (befores.length + afters.length);
  return (
    fewestEdits(befores.length, afters.length, isSame, { maxSteps }) ??
    longestRising(pairInOrder(befores, afters))
  );
}

/** How much two elements have in common: their kind, and each child. */
function likeness(walk: Walk, one: unknown, other: unknown): number {
  const kind = kindOf(one);
  if (kind !== kindOf(other)) return 0;
  if (!kind) return 1;
  let score = 1;
  let steps = 0;
  const children = allChildrenOf(one, kind);
  for (let child; (child = children.next()) !== undefined; steps++) {
    if (walk.equal(child, childOf(other, children.key, kind))) score++;
  }
  walk.count(one as object, steps);
  return score;
}

/** For each of `few`, in order, the position of the one of `many` that it is most like. */
function mostAlike(walk: Walk, few: unknown[], many: unknown[]): number[] {
  const reach = lookAhead * Math.ceil(many.length / few.length);
  let next = 0;
  return few.map((element, at) => {
    // Enough must be left for the rest.
    const last = Math.min(next + reach, many.length - few.length + at);
    let best = next;
    if (last > next) {
      for (let candidate = next, top = 0; candidate <= last; candidate++) {
        const score = likeness(walk, many[candidate], element);
        if (score > top) [best, top] = [candidate, score];
      }
    }
    next = best + 1;
    return best;
  });
}

/** Takes what is removed and what is added between two pairs for edits of one another. */
function pairEdited(walk: Walk, befores: unknown[], afters: unknown[], sources: Sources): Sources {
  let beforeStart = 0;
  let afterStart = 0;
  for (let afterEnd = 0; afterEnd <= afters.length; afterEnd++) {
    const beforeEnd = afterEnd < afters.length ? (sources[afterEnd] as number) : befores.length;
    if (beforeEnd < 0) continue;
    if (beforeEnd > beforeStart && afterEnd > afterStart) {
      const removed = befores.slice(beforeStart, beforeEnd);
      const added = afters.slice(afterStart, afterEnd);
      if (added.length <= removed.length) {
        mostAlike(walk, added, removed).forEach(
          (from, to) => (sources[afterStart + to] = beforeStart + from),
        );
      } else {
        mostAlike(walk, removed, added).forEach(
          (to, from) => (sources[afterStart + to] = beforeStart + from),
        );
      }
    }
    beforeStart = beforeEnd + 1;
    afterStart = afterEnd + 1;
  }
  return sources;
}

function byContent(walk: Walk, befores: unknown[], afters: unknown[]): Sources {
  const isSame = (before: number, after: number): boolean =>
    walk.equal(befores[before], afters[after]);
  let sources = fewestEdits(befores.length, afters.length, isSame, { maxEdits: fewEdits });
  if (!sources) {
    const numberOf = walk.numbering();
    sources = commonNumbers(befores.map(numberOf), afters.map(numberOf));
  }
  // Where elements repeat, as many may stay where they are, and an edit is then no removal and addition.
  let lead = 0;
  if (befores.length === afters.length) {
    sources.forEach((source, at) => (lead += +(source === at || isSame(at, at)) - +(source >= 0)));
  }
  const isInPlace = befores.length === afters.length && lead >= 0;
  sources.forEach((source, at) => {
    if (isInPlace ? source === at : source >= 0) afters[at] = befores[source];
  });
  return isInPlace
    ? byPosition(befores.length, afters.length)
    : pairEdited(walk, befores, afters, sources);
}

/** Pairs by id, in any order. An element with no id goes by its content. */
function byId(walk: Walk, befores: unknown[], afters: unknown[], key: unknown): Sources {
  const idOf = (element: unknown): unknown => {
    if (kindOf(element) !== 'object') return undefined;
    return typeof key === 'function'
      ? (key as (element: unknown) => unknown)(element)
      : childOf(element, key, 'object');
  };
  const [beforeIds, afterIds] = [befores.map(idOf), afters.map(idOf)];
  const hasId = (id: unknown): boolean => id !== undefined;
  if (!beforeIds.some(hasId) && !afterIds.some(hasId)) return byContent(walk, befores, afters);
  const numberOf = walk.numbering();
  const numbers = (elements: unknown[], ids: unknown[]): number[] =>
    ids.map((id, at) => (hasId(id) ? numberOf(id) : ~numberOf(elements[at])));
  const [earlier, later] = [numbers(befores, beforeIds), numbers(afters, afterIds)];
  return pairInOrder(earlier, later, commonNumbers(earlier, later));
}

/** Says which elements of two arrays are one, by `matchBy`, by `byIndex` or by content. */
export function pairElements(
  walk: Walk,
  before: readonly unknown[],
  after: readonly unknown[],
  rule: ListArguments | undefined,
): Pairing {
  walk.count(before, before.length);
  walk.count(after, after.length);
  const key = rule?.key;
  const isByIndex = !!rule && key === undefined;
  let start = 0;
  let beforeEnd = before.length;
  let afterEnd = after.length;
  const trim = (isSame: (before: unknown, after: unknown) => boolean): void => {
    while (start < beforeEnd && start < afterEnd && isSame(before[start], after[start])) start++;
    if (isByIndex && beforeEnd !== afterEnd) return;
    while (
      start < beforeEnd &&
      start < afterEnd &&
      isSame(before[beforeEnd - 1], after[afterEnd - 1])
    ) {
      beforeEnd--;
      afterEnd--;
    }
  };
  // One element on each side is an edit of the other, whatever they hold, so a write is followed at once.
  const isSettled = (): boolean =>
    isByIndex || (!rule && beforeEnd === start + 1 && afterEnd === start + 1);
  trim(Object.is);
  if (!isSettled()) trim((one, other) => walk.equal(one, other));

  const befores = stretchOf(before, start, beforeEnd);
  const afters = stretchOf(after, start, afterEnd);
  let sources: Sources;
  if (!befores.length || !afters.length) sources = noSources(afters.length);
  else if (isSettled()) sources = byPosition(befores.length, afters.length);
  else sources = rule ? byId(walk, befores, afters, key) : byContent(walk, befores, afters);
  return { start, befores, afters, sources };
}

/** As `slice`, but with no holes, and no constructor of a subclass runs. */
function stretchOf(array: readonly unknown[], start: number, end: number): unknown[] {
  const elements: unknown[] = [];
  for (let at = start; at < end; at++) elements.push(array[at]);
  return elements;
}
