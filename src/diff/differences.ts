import { allChildrenOf, childrenAt } from '../containers/cursor.js';
import { kindOf } from '../containers/kind.js';
import { childOf, concreteKey } from '../containers/read.js';
import { choiceOf, deep, type Choice } from '../path/selectors.js';
import { pairElements } from './pair-elements.js';
import { pairEntries, type Entry, type EntryPair } from './pair-entries.js';
import { elementScope, scopeAt, type Scope } from './rules.js';
import { usedBy } from './subsequence.js';
import { Walk } from './walk.js';

/** Pairs the children of any two values that have the same key. */
function pairByKey(before: unknown, after: unknown, choice: Choice): EntryPair[] {
  const pairs = new Map<unknown, [Entry | undefined, Entry | undefined]>();
  [before, after].forEach((node, side) => {
    const children = typeof choice === 'object' ? childrenAt(node, choice) : allChildrenOf(node);
    for (let child; (child = children.next()) !== undefined;) {
      const pair = pairs.get(children.key) ?? [undefined, undefined];
      pair[side] = [children.key, child];
      pairs.set(children.key, pair);
    }
  });
  return [...pairs.values()];
}

/** The walker behind `changesAt`. It follows a path down both sides, and pairs children as `diff` does. */
export class Differences extends Walk {
  readonly found: { path: unknown[]; before: unknown; after: unknown }[] = [];
  readonly #segments: readonly unknown[];

  constructor(segments: readonly unknown[]) {
    super();
    this.#segments = segments;
  }

  /** Notes the matches that differ, of the segments from `at` on. */
  follow(before: unknown, after: unknown, at: number, scope: Scope | undefined): void {
    if (before === after) return;
    if (at === this.#segments.length) {
      if (!this.equal(before, after)) this.found.push({ path: this.path.slice(), before, after });
      return;
    }
    const segment = this.#segments[at];
    const choice = choiceOf(segment);
    const isDeep = segment === deep;
    if (isDeep) {
      this.follow(before, after, at + 1, scope);
      // Any other segment leads on by one step only, so it may go round a cycle.
      this.enter(before, after);
    }
    const isList = Array.isArray(before) || Array.isArray(after);
    const pairs = choice
      ? this.#pairs(before, after, choice, scope)
      : [pairAt(before, after, segment)];
    // Each pair may end as a match, with a path of its own.
    for (const node of choice ? [before, after] : []) {
      if (kindOf(node)) this.count(node as object, pairs.length * (this.path.length + 1));
    }
    for (const [old, entry] of pairs) {
      if (old?.[1] === entry?.[1]) continue;
      const [key] = (entry ?? old) as Entry;
      this.push(key);
      const inner = isList ? elementScope(scope) : scopeAt(scope, key);
      this.follow(matchOf(old, choice), matchOf(entry, choice), isDeep ? at : at + 1, inner);
      this.path.pop();
    }
    if (isDeep) this.leave();
  }

  #pairs(before: unknown, after: unknown, choice: Choice, scope: Scope | undefined): EntryPair[] {
    const kind = kindOf(before);
    if (!kind || kind === 'object' || kind !== kindOf(after) || typeof choice === 'object') {
      return pairByKey(before, after, choice);
    }
    if (kind !== 'array') {
      const pairs = pairEntries(this, before as object, after as object, kind);
      const asMember = (entry: Entry | undefined): Entry | undefined =>
        entry && [entry[0], entry[0]];
      return kind === 'map' ? pairs : pairs.map(([old, entry]) => [asMember(old), asMember(entry)]);
    }
    const { start, befores, afters, sources } = pairElements(
      this,
      before as unknown[],
      after as unknown[],
      scope?.list,
    );
    const used = usedBy(sources, befores.length);
    const oldAt = (at: number): Entry | undefined =>
      at < 0 ? undefined : [start + at, befores[at]];
    const pairs: EntryPair[] = [];
    used.forEach((isUsed, at) => isUsed || pairs.push([oldAt(at), undefined]));
    sources.forEach((source, at) => pairs.push([oldAt(source), [start + at, afters[at]]]));
    return pairs;
  }
}

/** The children at one key, as a read finds them on each side. */
function pairAt(before: unknown, after: unknown, key: unknown): EntryPair {
  const child = childOf(after, key);
  const old: Entry = [concreteKey(before, key), childOf(before, key)];
  return [old, child === undefined ? undefined : [concreteKey(after, key), child]];
}

/** A child that fails a predicate is no match, so on that side the place is absent. */
function matchOf(entry: Entry | undefined, choice: Choice | undefined): unknown {
  if (entry?.[1] === undefined) return undefined;
  return typeof choice !== 'function' || choice(entry[1], entry[0]) ? entry[1] : undefined;
}
