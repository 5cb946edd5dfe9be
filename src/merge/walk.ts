import { copyOf } from '../containers/copy.js';
import { isPlain, kindOf, type Members } from '../containers/kind.js';
import { ownKeys } from '../containers/list.js';
import { putOwn } from '../containers/write.js';
import { deep } from '../path/selectors.js';
import { drop } from './drop.js';
import { claim, enter, pathTo, type Place } from './place.js';
import { ruleAt, type Resolve, type Rule } from './rules.js';

type AnyMap = Map<unknown, unknown>;

/** How a ready resolver works inside a merge, where it may use the place's draft. */
export type Step = (place: Place, fallback: Resolve | undefined) => unknown;

/** The key under which a ready resolver keeps its {@link Step}. */
export const step: unique symbol = /* @__PURE__ */ Symbol();

/** Merges two plain objects or two Maps, key by key. The left is copied at its first change. */
function mergeChildren(
  place: Place,
  isMap: boolean,
  tree: Members | undefined,
  fallback: Resolve | undefined,
): unknown {
  const { draft } = place;
  const right = place.right as Members & AnyMap;
  let result = place.left as Members & AnyMap;
  // Whatever is inside a container that others can reach is not ours to change either.
  if (draft.made !== result) draft.below = undefined;
  for (const key of (isMap ? [...right.keys()] : ownKeys(right)) as PropertyKey[]) {
    let value = isMap ? right.get(key) : right[key];
    if (value === undefined) continue;
    // `has` comes first because the `get` of a default-factory map would create the entry.
    const hasKey = isMap ? result.has(key) : Object.hasOwn(result, key);
    const old = hasKey ? (isMap ? result.get(key) : result[key]) : undefined;
    if (old !== undefined) {
      value = mergeAt(enter(place, key, old, value), tree && ruleAt(tree, key), fallback);
      if (Object.is(value, old)) continue;
    }
    if (draft.made !== result) result = claim(place, copyOf(result, isMap ? 'map' : 'object'));
    if (value === drop) {
      if (isMap) result.delete(key);
      else Reflect.deleteProperty(result, key);
    } else if (isMap) result.set(key, value);
    else putOwn(result, key, value);
  }
  return result;
}

/** What two present values become. `fallback` is the nearest `[deep]` resolver above them. */
export function mergeAt(place: Place, rule: Rule, fallback: Resolve | undefined): unknown {
  const { left, right } = place;
  if (typeof rule !== 'function') {
    fallback = (rule?.[deep] as Resolve | undefined) ?? fallback;
    // With no rules, a value merged with itself is itself, whatever it holds.
    if (left === right && !rule && !fallback) return right;
    const isMap = kindOf(left) === 'map' && kindOf(right) === 'map';
    if (isMap || (isPlain(left) && isPlain(right))) {
      return mergeChildren(place, isMap, rule, fallback);
    }
    if (!fallback) return right;
    rule = fallback;
  }
  const ready = (rule as { [step]?: Step })[step];
  if (ready) return ready(place, fallback);
  // The resolver may keep what it sees, so from here on that value must not change.
  place.draft.made = undefined;
  return rule(left, right, pathTo(place));
}
