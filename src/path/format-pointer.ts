import { checkSpellable } from './check-spellable.js';

/**
 * Writes keys as a JSON Pointer (RFC 6901).
 *
 * @param keys - Strings and safe integers. Any other key is a {@link PathError}.
 * @example
 * ```ts
 * formatPointer(['paths', '/users', 0]); // => '/paths/~1users/0'
 * ```
 */
export function formatPointer(keys: readonly (string | number)[]): string {
  checkSpellable(keys);
  return keys.map((key) => `/${String(key).replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');
}
