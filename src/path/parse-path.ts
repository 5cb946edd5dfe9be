import type { ParsePath } from '../../types/base/parse-path.js';
import { wrongArgument } from '../errors/wrong-argument.js';
import { segmentsOf } from './segments-of.js';

/**
 * Turns a string path into its segments, typed exactly for a literal. The inverse of
 * {@link formatPath}. Malformed text throws a {@link PathError} with its `position`.
 *
 * @param text - A string path, such as `rows[0].name`.
 * @example
 * ```ts
 * parsePath('rows[*].cells[-1]["a.b"]'); // => ['rows', each, 'cells', -1, 'a.b']
 * ```
 */
export function parsePath<const Text extends string>(text: Text): ParsePath<Text> {
  if (typeof text !== 'string') wrongArgument('The path', 'a string', text);
  return segmentsOf(text).slice() as ParsePath<Text>;
}
