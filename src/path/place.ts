import { kindOf } from '../containers/kind.js';
import { childOf } from '../containers/read.js';
import { each } from './selectors.js';

/** Names one key in a message. An object or function may hold data, so it is not shown. */
export function nameOf(key: unknown): string {
  if (typeof key === 'string') return `"${key.replace(/["\\]/g, '\\$&')}"`;
  return Object(key) === key ? '…' : String(key);
}

/** Whether a name needs no quotes. Integer text has them, so that it comes back as a string. */
function isBareName(name: string): boolean {
  // The first test is the quick one, for the usual name.
  return /^[A-Za-z_]\w*$/.test(name) || /^(?!-?\d+$)[\p{L}\d_$@-]+$/u.test(name);
}

/** The text of a path, with one more segment. */
export function spellAfter(text: string, segment: unknown): string {
  if (typeof segment === 'string' && isBareName(segment)) {
    return text ? `${text}.${segment}` : segment;
  }
  return `${text}[${segment === each ? '*' : nameOf(segment)}]`;
}

/** Writes a path for people to read. Where `formatPath` accepts the path, the text is the same. */
export function spell(path: readonly unknown[]): string {
  return [...path].reduce(spellAfter, '');
}

/** Names a place in an error message: `user.tags[0]`, or `the root`. Long paths lose their middle. */
export function placeOf(path: readonly unknown[]): string {
  if (path.length > 24) return `${spell(path.slice(0, 12))} … ${spell(path.slice(-4))}`;
  return spell(path) || 'the root';
}

/** As `placeOf`, but hides a key into a Set, since that is a value of the data. */
export function placeIn(data: unknown, keys: readonly unknown[]): string {
  let node = data;
  return placeOf(
    keys.map((key) => {
      const parent = node;
      node = childOf(parent, key);
      return kindOf(parent) === 'set' ? each : key;
    }),
  );
}
