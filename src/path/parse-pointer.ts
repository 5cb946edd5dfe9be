import { wrongArgument } from '../errors/wrong-argument.js';
import { syntaxError } from './syntax-error.js';

const fragmentAdvice = 'For a URI fragment, pass decodeURIComponent(fragment.slice(1))';

/** The key that one token of a pointer stands for. */
export function unescapeToken(token: string): string {
  // In this order, so that `~01` is `~1`.
  return token.replaceAll('~1', '/').replaceAll('~0', '~');
}

/**
 * Turns a JSON Pointer (RFC 6901) into keys. They all stay strings; arrays accept `'0'`.
 *
 * @param pointer - Text that starts with `/`, or `''` for the root.
 * @example
 * ```ts
 * parsePointer('/paths/~1users/0'); // => ['paths', '/users', '0']
 * ```
 */
export function parsePointer(pointer: string): string[] {
  if (typeof pointer !== 'string') wrongArgument('The pointer', 'a string', pointer);
  const [head, ...tokens] = pointer.split('/');
  if (head) {
    const advice = head === '#' ? fragmentAdvice : undefined;
    throw syntaxError({ wanted: '"/"', position: 0, path: [] }, pointer, advice);
  }
  const keys: string[] = [];
  let position = 1;
  for (const token of tokens) {
    const stray = token.search(/~(?![01])/);
    if (stray >= 0) {
      const fault = { wanted: '0 or 1 after "~"', position: position + stray + 1, path: keys };
      throw syntaxError(fault, pointer);
    }
    keys.push(unescapeToken(token));
    position += token.length + 1;
  }
  return keys;
}
