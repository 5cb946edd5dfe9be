import { describe } from '../containers/describe.js';
import { PathError } from '../errors/path-error.js';
import { wrongArgument } from '../errors/wrong-argument.js';

/** Refuses a path that text could not give back. Strings, safe integers and `extra` pass. */
export function checkSpellable(path: readonly unknown[], extra?: symbol): void {
  if (!Array.isArray(path)) wrongArgument('The path', 'an array', path);
  const at = path.findIndex(
    (key) => typeof key !== 'string' && !Number.isSafeInteger(key) && !(extra && key === extra),
  );
  if (at < 0) return;
  throw new PathError(
    `Cannot write segment ${at} as text: it is ${describe(path[at])}. Use a string or a safe integer.`,
    { code: 'invalid-key', path, at },
  );
}
