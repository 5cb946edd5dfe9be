import { emptyMapLike } from './empty-map.js';
import type { HookedMap } from './hooks.js';
import { kindOf } from './kind.js';

const nameOf = (key: unknown): unknown => (typeof key === 'number' ? String(key) : key);

/** Whether two concrete keys are one place in a container, as `1` and `'1'` are in an object. */
export function isSameKey(node: unknown, first: unknown, second: unknown): boolean {
  if (Object.is(first, second)) return true;
  const kind = kindOf(node);
  if (kind === 'map')
    return emptyMapLike(node as HookedMap)
      .set(first, true)
      .has(second);
  return kind === 'object' && nameOf(first) === nameOf(second);
}
