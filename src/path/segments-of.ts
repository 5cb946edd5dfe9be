import { wrongArgument } from '../errors/wrong-argument.js';
import { parse } from './parse.js';

// Programs use few paths many times. These bounds keep paths from outside from filling memory: the
// cache never holds more than about two megabytes.
const maxLength = 200;
const maxWeight = 100_000;
/** What an entry weighs beside its characters. */
const entryWeight = 20;

const parsed = /* @__PURE__ */ new Map<string, readonly unknown[]>();
let weight = 0;

function parseAndKeep(path: string): readonly unknown[] {
  if (path.length > maxLength) return parse(path);
  // Text that was cut from a larger string keeps all of that alive, and so would its segments.
  const text = JSON.parse(JSON.stringify(path)) as string;
  const segments = parse(text);
  if (weight > maxWeight) {
    parsed.clear();
    weight = 0;
  }
  weight += text.length + entryWeight;
  parsed.set(text, segments);
  return segments;
}

/** The segments of a path in either form. The array may be shared: never change it or hand it out. */
export function segmentsOf(path: unknown): readonly unknown[] {
  if (typeof path === 'string') return parsed.get(path) ?? parseAndKeep(path);
  return Array.isArray(path) ? path : wrongArgument('The path', 'an array or a string', path);
}
