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

/** The error for malformed text. */
export function syntaxError(
  { wanted, position, path }: Fault,
  text: string,
  advice?: string,
): PathError {
  const quoted = text.length > maxQuoted ? 'the path' : nameOf(text);
  const hint = advice ? ` ${advice}.` : '';
  return new PathError(`Expected ${wanted} at position ${position} of ${quoted}.${hint}`, {
    code: 'syntax',
    path,
    at: path.length,
    position,
  });
}
