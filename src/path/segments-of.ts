import { wrongArgument } from '../errors/wrong-argument.js';
import { parse } from './parse.js';

// Programs use few paths many times. Both bounds keep paths from outside from filling memory.
const maxEntries = 2000;
const maxLength = 200;
const parsed = /* @__PURE__ */ new Map<string, readonly unknown[]>();

/** The segments of a path in either form. The array may be shared: never change it or hand it out. */
export function segmentsOf(path: unknown): readonly unknown[] {
  if (typeof path !== 'string') {
    return Array.isArray(path) ? path : wrongArgument('The path', 'an array or a string', path);
  }
  let segments = parsed.get(path);
  if (!segments) {
    segments = parse(path);
    if (parsed.size >= maxEntries) parsed.clear();
    if (path.length <= maxLength) parsed.set(path, segments);
  }
  return segments;
}
