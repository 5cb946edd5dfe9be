import { copyCost } from '../containers/allowance.js';
import { entriesOf } from '../containers/content.js';
import { pairInOrder } from './subsequence.js';
import type { Walk } from './walk.js';

/** A key of a Map or a member of a Set, and what it holds. */
export type Entry = readonly [key: unknown, value: unknown];

/** An entry as it was and as it is. One that was added or removed has only one of the two. */
export type EntryPair = readonly [before: Entry | undefined, after: Entry | undefined];

const isObject = (key: unknown): boolean => typeof key === 'object' && !!key;

/** For each key that is an object and that `after` lacks, an equal key that `before` lacks. */
function lookAlikes(
  walk: Walk,
  before: Map<unknown, unknown>,
  after: Map<unknown, unknown>,
  kind: 'map' | 'set',
): Map<unknown, unknown> {
  const found = new Map<unknown, unknown>();
  const gone = [...before.keys()].filter((key) => isObject(key) && !after.has(key));
  const fresh = [...after.keys()].filter((key) => isObject(key) && !before.has(key));
  if (!gone.length || !fresh.length) return found;
  const numberOf = walk.numbering();
  // A path finds a key by its content, so that content must name one entry on each side.
  const repeated = new Set<number>();
  for (const side of kind === 'map' ? [before, after] : []) {
    const seen = new Set<number>();
    for (const number of [...side.keys()].filter(isObject).map(numberOf)) {
      (seen.has(number) ? repeated : seen).add(number);
    }
  }
  const numbers = fresh.map(numberOf);
  pairInOrder(gone.map(numberOf), numbers).forEach((source, at) => {
    if (source >= 0 && !repeated.has(numbers[at] as number)) found.set(gone[source], fresh[at]);
  });
  return found;
}

/** Says which entries of two Maps or two Sets are one. Those of `before` come first, in their order. */
export function pairEntries(
  walk: Walk,
  before: object,
  after: object,
  kind: 'map' | 'set',
): EntryPair[] {
  const olds = entriesOf(before, kind);
  const news = entriesOf(after, kind);
  walk.count(before, olds.size * copyCost);
  walk.count(after, news.size * copyCost);
  // Keys that look alike may hold each other's values, which no pairing by key would show.
  if ([...olds.keys()].some(isObject) && walk.equal(before, after)) return [];
  const twins = lookAlikes(walk, olds, news, kind);
  const pairs: EntryPair[] = [];
  for (const entry of olds) {
    const key = twins.get(entry[0]) ?? entry[0];
    pairs.push([entry, news.has(key) ? [key, news.get(key)] : undefined]);
    news.delete(key);
  }
  for (const entry of news) pairs.push([undefined, entry]);
  return pairs;
}
