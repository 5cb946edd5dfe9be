import { copyOf } from '../containers/copy.js';
import { kindOf, type Kind, type Members } from '../containers/kind.js';
import { isPlain } from '../containers/plain.js';
import { childrenOf } from '../containers/cursor.js';
import { childOf } from '../containers/read.js';
import { store } from '../containers/write.js';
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
  kind: Kind,
  tree: Members | undefined,
  fallback: Resolve | undefined,
): unknown {
  const { draft } = place;
  let result = place.left as AnyMap;
  // Whatever is inside a container that others can reach is not ours to change either.
  if (draft.made !== result) draft.below = undefined;
  for (let given, cursor = childrenOf(place.right); (given = cursor.next()) !== undefined;) {
    const key = cursor.key as PropertyKey;
    const old = childOf(result, key, kind);
    const value =
      old === undefined
        ? given
        : mergeAt(enter(place, key, old, given), tree && ruleAt(tree, key), fallback);
    if (Object.is(value, old)) continue;
    if (draft.made !== result) result = claim(place, copyOf(result, kind));
    if (value !== drop) store(result, kind, [{ key, value }]);
    else if (kind === 'map') result.delete(key);
    else Reflect.deleteProperty(result, key);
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
    if (isPlain(left) && isPlain(right)) return mergeChildren(place, 'object', rule, fallback);
    if (kindOf(left) === 'map' && kindOf(right) === 'map') {
      return mergeChildren(place, 'map', rule, fallback);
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
