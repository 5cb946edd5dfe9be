import { newAllowance, spendAboveReserve } from '../containers/allowance.js';
import { contentOf } from '../containers/content.js';
import { isLiteral, type Members } from '../containers/kind.js';
import { isEnumerable, ownKeys } from '../containers/list.js';
import { allValues, areSameKeys } from '../containers/members.js';
import { hashOf, type Hashes } from './hash.js';

/** Objects from each side, as many on one as on the other, that must be equal in some order. */
type Group = [lefts: object[], rights: object[]];

/** Two objects that are equal if the groups that were put off inside them are. */
interface Trial {
  readonly left: object;
  readonly right: object;
  readonly matching: Generator<[object, object], boolean, boolean>;
  /** How many pairs had been taken for equal before. */
  readonly assumptions: number;
}

/** What lies deeper is put off, so that no depth overflows the stack. */
const maxRecursion = 100;

/** Asks about pairs until each left has a right of its own, or one has none. */
function* matchUp(groups: Group[]): Trial['matching'] {
  for (const [lefts, rights] of groups) {
    for (const left of lefts.reverse()) {
      let at = rights.length - 1;
      while (at >= 0 && !(yield [left, rights[at] as object])) at--;
      if (at < 0) return false;
      rights.splice(at, 1);
    }
  }
  return true;
}

/** The walker behind `equal`. One instance may serve many pairs, as long as none of them changes. */
export class Comparison {
  readonly allowance = newAllowance();
  #hashes: Hashes | undefined;
  /** Kept once a cycle or shared parts are suspected. A pair that is under way counts as equal. */
  #verdicts: Map<object, Map<object, boolean>> | undefined;
  /** The pairs that count as equal, to be taken back if one that they rest on is not. */
  readonly #assumed: [object, object][] = [];
  readonly #putOff: Group[] = [];
  readonly #trials: Trial[] = [];

  equal(left: unknown, right: unknown): boolean {
    if (left === right) return true;
    const trials = this.#trials;
    let verdict = this.#begin(left, right);
    for (let trial; (trial = trials.at(-1));) {
      const step = trial.matching.next(verdict);
      verdict = step.done ? step.value : this.#begin(...step.value);
      if (!step.done) continue;
      trials.pop();
      if (verdict) continue;
      this.#record(trial.left, trial.right, false);
      this.#takeBack(trial.assumptions);
    }
    return verdict;
  }

  hash(value: unknown): number {
    return hashOf(value, (this.#hashes ??= new Map<unknown, number>()));
  }

  /** Compares all that can be compared at once, and starts a trial for the rest. */
  #begin(left: unknown, right: unknown): boolean {
    const assumptions = this.#assumed.length;
    if (this.#trials.length > 1) this.#verdicts ??= new Map();
    const isSame = this.#same(left, right, 0);
    if (!isSame) this.#takeBack(assumptions);
    if (this.#putOff.length) {
      const matching = matchUp(this.#putOff.splice(0));
      if (isSame) this.#trials.push({ left, right, matching, assumptions } as Trial);
    }
    return isSame;
  }

  #record(left: object, right: object, verdict: boolean): void {
    const verdicts = this.#verdicts;
    if (!verdicts) return;
    verdicts.set(left, (verdicts.get(left) ?? new Map<object, boolean>()).set(right, verdict));
    if (verdict) this.#assumed.push([left, right]);
  }

  #takeBack(assumptions: number): void {
    if (this.#assumed.length === assumptions) return;
    for (const [left, right] of this.#assumed.splice(assumptions)) {
      const verdicts = this.#verdicts?.get(left);
      if (verdicts?.get(right)) verdicts.delete(right);
    }
  }

  #count(container: object, size: number): void {
    if (!spendAboveReserve(this.allowance, container, size)) this.#verdicts ??= new Map();
  }

  #same(left: unknown, right: unknown, depth: number): boolean {
    if (typeof left !== 'object' || typeof right !== 'object' || !left || !right) {
      return left === right || Object.is(left, right);
    }
    const verdict = left === right || this.#verdicts?.get(left)?.get(right);
    if (verdict !== undefined) return verdict;
    if (depth > maxRecursion) {
      this.#verdicts ??= new Map();
      this.#putOff.push([[left], [right]]);
      return true;
    }
    this.#record(left, right, true);
    if (this.#sameContent(left, right, depth + 1)) return true;
    this.#record(left, right, false);
    return false;
  }

  #sameContent(left: object, right: object, depth: number): boolean {
    if (Array.isArray(left) && Array.isArray(right))
      return this.#sameList(left, left, right, depth);
    // A literal with a symbol may be a collection, as valtio's `proxyMap` is.
    if (
      isLiteral(left) &&
      isLiteral(right) &&
      !(Symbol.iterator in left || Symbol.iterator in right)
    ) {
      return this.#sameMembers(left, left, right, depth);
    }
    const [first, second] = [contentOf(left), contentOf(right)];
    if (!first || !second || first.type !== second.type || first.form !== second.form) return false;
    switch (first.form) {
      case 'list':
        return this.#sameList(left, first.parts, second.parts as typeof first.parts, depth);
      case 'members':
        return this.#sameMembers(left, first.parts, second.parts as typeof first.parts, depth);
      case 'entries':
        return this.#sameEntries(left, first.parts, second.parts as typeof first.parts, depth);
    }
  }

  #sameList(
    owner: object,
    left: ArrayLike<unknown>,
    right: ArrayLike<unknown>,
    depth: number,
  ): boolean {
    if (left.length !== right.length) return false;
    this.#count(owner, left.length);
    for (let at = 0; at < left.length; at++) {
      if (left[at] !== right[at] && !this.#same(left[at], right[at], depth)) return false;
    }
    return true;
  }

  #sameMembers(owner: object, left: Members, right: Members, depth: number): boolean {
    const keys = ownKeys(left);
    const rightKeys = ownKeys(right);
    const values = allValues(left, keys);
    const rightValues = allValues(right, rightKeys);
    if (areSameKeys(keys, rightKeys)) return this.#sameList(owner, values, rightValues, depth);
    const isPresent = (value: unknown): boolean => value !== undefined;
    this.#count(owner, keys.length + rightKeys.length);
    if (values.filter(isPresent).length !== rightValues.filter(isPresent).length) return false;
    return keys.every(
      (key, at) =>
        values[at] === undefined ||
        (isEnumerable(right, key) && this.#same(values[at], right[key], depth)),
    );
  }

  /** Uses up `right`. A key that is an object may equal any key of the other side with its hash. */
  #sameEntries(
    owner: object,
    left: Map<unknown, unknown>,
    right: Map<unknown, unknown>,
    depth: number,
  ): boolean {
    this.#count(owner, left.size + right.size);
    if (left.size !== right.size) return false;
    const groups = new Map<number, Group>();
    const groupOf = ([key, value]: [unknown, unknown]): Group => {
      const hash = this.hash(key) * 31 + this.hash(value);
      if (!groups.has(hash)) groups.set(hash, [[], []]);
      return groups.get(hash) as Group;
    };
    for (const entry of left) {
      const [key, value] = entry;
      const isPaired = right.has(key) && (typeof key !== 'object' || right.get(key) === value);
      if (!isPaired && typeof key === 'object') groupOf(entry)[0].push(entry);
      else if (isPaired && this.#same(value, right.get(key), depth)) right.delete(key);
      else return false;
    }
    for (const entry of right) groupOf(entry)[1].push(entry);
    for (const group of groups.values()) {
      if (group[0].length !== group[1].length) return false;
      this.#putOff.push(group);
    }
    return true;
  }
}
