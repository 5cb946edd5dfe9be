import { newAllowance, spendAboveReserve } from '../containers/allowance.js';
import { contentOf } from '../containers/content.js';
import { isLiteral, type Members } from '../containers/kind.js';
import { lineUp } from '../containers/line-up.js';
import { classesOf } from './classes.js';
import { hashOf, type Hashes } from './hash.js';

/** Objects from each side, as many on one as on the other, that must be equal in some order. */
type Group = [lefts: object[], rights: object[]];

/** What lies deeper is put off, so that no depth overflows the stack. */
const maxRecursion = 100;

/** The walker behind `equal`. One instance may serve many pairs, as long as none of them changes. */
export class Comparison {
  readonly allowance = newAllowance();
  #hashes: Hashes | undefined;
  /** Kept once a cycle or shared parts are suspected. A pair that is under way counts as equal. */
  #verdicts: Map<object, Map<object, boolean>> | undefined;
  /** The pairs that this call has taken for equal. They may rest on one that proves not to be. */
  readonly #assumed: [object, object][] = [];
  readonly #putOff: Group[] = [];

  equal(left: unknown, right: unknown): boolean {
    const isSame = this.#same(left, right, 0) && (!this.#putOff.length || this.#settle());
    if (!isSame) this.#takeBack();
    if (this.#assumed.length) this.#assumed.length = 0;
    return isSame;
  }

  hash(value: unknown): number {
    return hashOf(value, (this.#hashes ??= new Map<unknown, number>()));
  }

  /** Compares what was put off. */
  #settle(): boolean {
    const unclear: Group[] = [];
    for (let group, count = 0; (group = this.#putOff.pop()); count++) {
      // Each starts again at depth 0, so depth alone would never show a cycle.
      if (count > maxRecursion) this.#verdicts ??= new Map();
      const [lefts, rights] = group;
      if (lefts.length > 1) unclear.push(group);
      else if (!this.#same(lefts[0], rights[0], 0)) return false;
    }
    if (!unclear.length) return true;
    const classes = classesOf(
      unclear.flatMap(([lefts, rights]) => lefts.concat(rights)),
      this.#hashes as Hashes,
    );
    for (const node of classes.keys()) this.#count(node as object, 0);
    const spelt = (side: object[]): string =>
      side
        .map((entry) => classes.get(entry)?.class.name)
        .sort()
        .join();
    return unclear.every(([lefts, rights]) => spelt(lefts) === spelt(rights));
  }

  #record(left: object, right: object, verdict: boolean): void {
    const verdicts = this.#verdicts;
    if (!verdicts) return;
    verdicts.set(left, (verdicts.get(left) ?? new Map<object, boolean>()).set(right, verdict));
    if (verdict) this.#assumed.push([left, right]);
  }

  #takeBack(): void {
    if (this.#putOff.length) this.#putOff.length = 0;
    for (const [left, right] of this.#assumed) {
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
    // A literal that is iterable may be a collection, as valtio's `proxyMap` is.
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
    const { lefts, rights } = lineUp(left, right);
    return this.#sameList(owner, lefts, rights, depth);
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
