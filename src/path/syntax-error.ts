import { PathError } from '../errors/path-error.js';
import { nameOf } from './place.js';

/** The longest text that a message repeats. */
export const maxQuoted = 200;

/** Where text stops being a path, and the segments before that. */
interface Fault {
  wanted: string;
  position: number;
  path: readonly unknown[];
}

/** The error for malformed text. `mend` is what it was likely meant to be. */
export function syntaxError(
  { wanted, position, path }: Fault,
  text: string,
  mend?: string,
): PathError {
  const quoted = text.length > maxQuoted ? 'the path' : nameOf(text);
  const hint = mend ? ` Try the path ${mend}.` : '';
  return new PathError(`Expected ${wanted} at position ${position} of ${quoted}.${hint}`, {
    code: 'syntax',
    path,
    at: path.length,
    position,
  });
}
