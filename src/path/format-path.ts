import type { Spellable } from '../../types/base/parse-path.js';
import { checkSpellable } from './check-spellable.js';
import { spell } from './place.js';
import { each } from './selectors.js';

/**
 * Writes segments as a string path that {@link parsePath} turns back into the same segments.
 *
 * @param path - Strings, safe integers and {@link each}. Any other segment is a {@link PathError}.
 * @example
 * ```ts
 * formatPath(['rows', 0, 'a.b', each]); // => 'rows[0]["a.b"][*]'
 * ```
 */
export function formatPath<const Path extends readonly unknown[]>(path: Spellable<Path>): string {
  checkSpellable(path, each);
  return spell(path);
}
