import { copyCost, newAllowance, spend, type Allowance } from '../containers/allowance.js';
import { copyOf } from '../containers/copy.js';
import { kindOf, type Members } from '../containers/kind.js';
import { maxDepth } from '../containers/limits.js';
import { ownKeys } from '../containers/list.js';
import { allValues, areSameKeys, valuesAt } from '../containers/members.js';
import { copyClassless, isClassless, isPlain } from '../containers/plain.js';
import { childOf, hasOwn } from '../containers/read.js';
import { putOwn } from '../containers/write.js';
import { deep } from '../path/selectors.js';
import { drop } from './drop.js';
import { stepKey, type Merging, type Step } from './merging.js';
import { refuseCycle, refuseDepth, refuseSize } from './refuse.js';
import { ruleAt, type Resolve, type Rule } from './rules.js';
import { newSweep, withoutDrops } from './sweep.js';

type AnyMap = Map<unknown, unknown>;

/** The walker behind every merge. One instance serves one call. */
export class Walk implements Merging {
  readonly #keys: unknown[];
  /** The two sides at each depth. They are searched for a cycle only when the depth runs out. */
  readonly #lefts: unknown[] = [];
  readonly #rights: unknown[] = [];
  readonly #allowance: Allowance;
  readonly #sweep = newSweep();
  /** The nearest `[deep]` resolver above this place. */
  #fallback: Resolve | undefined;
  /** Claimed containers and their indexes. Absent while no place can be merged into twice. */
  #owned: Map<unknown, object | undefined> | undefined;
  #ownedRoot: object | undefined;

  /** @param keys - The way to the place where the walk starts. The walk keeps this array. */
  constructor(inputCount: number, keys: unknown[]) {
    this.#keys = keys;
    this.#allowance = newAllowance(inputCount);
    if (inputCount > 2) this.#owned = new Map();
  }

  path(): unknown[] {
    // Every conflict needs one, and the engine makes a literal far faster than a slice.
    const keys = this.#keys;
    if (keys.length === 1) return [keys[0]];
    if (keys.length === 2) return [keys[0], keys[1]];
    return keys.length === 3 ? [keys[0], keys[1], keys[2]] : keys.slice();
  }

  claim(container: object, index?: object): void {
    if (!this.#keys.length) this.#ownedRoot = container;
    if (index) this.#owned ??= new Map();
    this.#owned?.set(container, index);
  }

  owns(value: unknown): boolean {
    return value === this.#ownedRoot || !!this.#owned?.has(value);
  }

  indexOf(container: unknown): object | undefined {
    return this.#owned?.get(container);
  }

  count(container: object, size: number): void {
    if (!spend(this.#allowance, container, size)) refuseSize(this.#keys);
  }

  mergeChild(key: unknown, left: unknown, right: unknown, rule: Rule): unknown {
    const keys = this.#keys;
    if (keys.push(key) > maxDepth) {
      refuseCycle(keys, this.#lefts, this.#rights);
      refuseDepth(keys);
    }
    const merged = this.mergeHere(left, right, rule);
    keys.pop();
    return merged;
  }

  /** What two present values become at this place. */
  mergeHere(left: unknown, right: unknown, rule: Rule): unknown {
    if (typeof right === 'object') {
      this.#lefts[this.#keys.length] = left;
      this.#rights[this.#keys.length] = right;
    }
    if (!rule) return this.#mergeValues(left, right, undefined);
    if (typeof rule === 'function') return this.#resolve(left, right, rule);
    const outer = this.#fallback;
    this.#fallback = (rule[deep] as Resolve | undefined) ?? outer;
    const merged = this.#mergeValues(left, right, rule);
    this.#fallback = outer;
    return merged;
  }

  #mergeValues(left: unknown, right: unknown, rules: Members | undefined): unknown {
    const fallback = this.#fallback;
    if (typeof right === 'object') {
      // With no rules, a value merged with itself is itself, whatever it holds.
      if (left === right && !rules && !fallback) return right;
      if (isPlain(right)) {
        if (isPlain(left)) return this.#mergeObjects(left, right, rules);
      } else if (kindOf(right) === 'map' && kindOf(left) === 'map') {
        return this.#mergeMaps(left as AnyMap, right as AnyMap, rules);
      }
    }
    return fallback ? this.#resolve(left, right, fallback) : right;
  }

  #resolve(left: unknown, right: unknown, resolver: Resolve): unknown {
    const step = (resolver as { [stepKey]?: Step })[stepKey];
    if (step) return step(left, right, this);
    if (typeof left === 'object') this.#disown(left);
    return resolver(left, right, this.path());
  }

  /** A caller's resolver may keep what it sees, so from then on nothing in it may change. */
  #disown(value: unknown): void {
    if (value === this.#ownedRoot) this.#ownedRoot = undefined;
    if (!this.#owned?.delete(value)) return;
    const children = isClassless(value)
      ? ownKeys(value).map((key) => value[key])
      : (value as AnyMap).values();
    for (const child of children) this.#disown(child);
  }

  /** What a key of two objects or Maps is to hold, or `drop`. The right has a value there. */
  #mergeMember(key: unknown, old: unknown, given: unknown, rules: Members | undefined): unknown {
    if (given === drop) return drop;
    const value =
      old === undefined ? given : this.mergeChild(key, old, given, rules && ruleAt(rules, key));
    return value === given && given !== old ? this.takeWhole(given) : value;
  }

  /** A part of a layer, as it stands in the result when nothing is merged with it. */
  takeWhole(part: unknown): unknown {
    return withoutDrops(part, this.#sweep);
  }

  /** The left is copied at its first change, so a side that the other adds nothing to is shared. */
  #mergeObjects(left: Members, right: Members, rules: Members | undefined): Members {
    let copy = this.owns(left) ? left : undefined;
    const keys = ownKeys(right);
    // A left that may be met again is not listed: a long one would be, for each short right.
    const leftKeys = this.#owned ? undefined : Object.keys(left);
    const olds =
      leftKeys && areSameKeys(leftKeys, keys) ? allValues(left, keys) : valuesAt(left, keys);
    const givens = allValues(right, keys);
    let added = 0;
    for (let at = 0; at < keys.length; at++) {
      const key = keys[at] as PropertyKey;
      const old = olds[at];
      const given = givens[at];
      if (given === undefined) continue;
      if (old === undefined) added++;
      const value = this.#mergeMember(key, old, given, rules);
      if (value === drop ? !hasOwn(left, key) : Object.is(value, old)) continue;
      if (!copy) this.claim((copy = copyClassless(left)));
      if (value === drop) Reflect.deleteProperty(copy, key);
      else putOwn(copy, key, value);
    }
    this.count(right, keys.length + added * copyCost);
    if (copy && copy !== left) this.count(left, (leftKeys ?? Object.keys(copy)).length * copyCost);
    else if (leftKeys) this.count(left, leftKeys.length);
    return copy ?? left;
  }

  #mergeMaps(left: AnyMap, right: AnyMap, rules: Members | undefined): AnyMap {
    // The left may take many keys of the right for one, and so be merged into many times.
    this.#owned ??= new Map();
    let copy = this.owns(left) ? left : undefined;
    this.count(right, right.size * copyCost);
    for (const [key, given] of right) {
      if (given === undefined) continue;
      const old = childOf(copy ?? left, key, 'map');
      const value = this.#mergeMember(key, old, given, rules);
      if (value === drop ? !(copy ?? left).has(key) : Object.is(value, old)) continue;
      if (!copy) {
        this.claim((copy = copyOf(left, 'map')));
        this.count(left, copy.size * copyCost);
      }
      if (value === drop) copy.delete(key);
      else copy.set(key, value);
    }
    return copy ?? left;
  }
}
