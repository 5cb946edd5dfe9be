import type { CheckedHow } from '../../../types/api/checked-rules.js';
import type {
  ElementFromContext,
  ElementHow,
  GivenHow,
  KeyGetter,
  MatchKey,
} from '../../../types/api/rules.js';
import type { PassedOn } from '../../../types/checker/inference.js';
import type { MatchBy } from '../../../types/known/merge/resolvers.js';
import { withArguments } from './arguments.js';
import { matching } from './matching.js';

/**
 * Makes a merge resolver for two arrays of objects: elements with the same `key` are merged, by
 * `how` if given, and the rest are appended, `null` too. Where neither has an object, the right wins.
 *
 * @param key - The name of the field that identifies an element, or a function that gives its identity.
 * @param how - Optional. A resolver or rules for two elements with the same key.
 *
 * @example
 * ```ts
 * const cart = { items: [{ id: 1, qty: 1 }] };
 * mergeWith(cart, { items: [{ id: 1, qty: 2 }] }, { items: matchBy('id', { qty: sum }) });
 * // => { items: [{ id: 1, qty: 3 }] }
 * ```
 */
export function matchBy<
  const Key extends MatchKey<Left, Right> | keyof Element | KeyGetter<Element>,
  How extends ElementHow<Left, Right> | undefined,
  Left = unknown,
  Right = unknown,
  Element = Left | Right,
  Called = unknown,
>(
  key: Key | PassedOn<Element>,
  how?: CheckedHow<How, Left, Right>,
): MatchBy<Key, GivenHow<How>, Left, Right> | ElementFromContext<Element, Called> {
  return withArguments(matching(key, how), { key, how }) as never;
}
