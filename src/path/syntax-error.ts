import { PathError } from '../errors/path-error.js';
import { nameOf } from './place.js';

/** The error for text that stops being a path at `position`, after the segments in `path`. */
export function syntaxError(
  wanted: string,
  text: string,
  position: number,
  path: readonly unknown[],
): PathError {
  const quoted = text.length > 200 ? 'the path' : nameOf(text);
  return new PathError(`Expected ${wanted} at position ${position} of ${quoted}.`, {
    code: 'syntax',
    path,
    at: path.length,
    position,
  });
}
