// Other libraries spell paths in ways that are keys here, or malformed. The text keeps its meaning,
// and an error about it shows our spelling.
import { isPropertyKey } from '../containers/read.js';
import { unescapeToken } from './parse-pointer.js';
import { placeIn } from './place.js';
import { each } from './selectors.js';

/** What the segments from `from` on would mean in JSONPath, JavaScript or dot-prop. */
function translate(path: readonly unknown[], from: number): unknown[] {
  const meant = path.slice(0, from);
  for (let at = from; at < path.length; at++) {
    const segment = path[at];
    if (typeof segment !== 'string') meant.push(segment);
    else if (at || segment.trim() !== '$') {
      let name = segment;
      while (name.endsWith('\\') && at < path.length - 1) {
        name = `${name.slice(0, -1)}.${String(path[++at])}`;
      }
      // `trim` takes line ends and the byte-order mark too.
      meant.push(name === '*' ? each : name.replace(/\?$/, '').trim());
    }
  }
  return meant;
}

/** The keys of a JSON Pointer that was parsed as a string path, and so split at its dots. */
function pointerKeys(path: readonly unknown[]): string[] {
  return path.map(String).join('.').split('/').slice(1).map(unescapeToken);
}

/** A sentence to add to an error, if the key that is missing at `at` looks like another dialect. */
export function dialectHint(data: unknown, path: readonly unknown[], at: number): string {
  const key = path[at];
  if (typeof key !== 'string') return '';
  if (key === '**') return ' For any depth, use deep in an array path.';
  const isPointer = !at && key.startsWith('/') && path.every(isPropertyKey);
  const meant = isPointer ? pointerKeys(path) : translate(path, at);
  return meant[at] === key ? '' : ` Try the path ${placeIn(data, meant)}.`;
}

/** Malformed text, with the habits of other dialects put right. It may still be malformed. */
export function respell(text: string): string {
  return text
    .trim()
    .replace(/\?(\.(?=\[)|(?=\.))/g, '')
    .replace(/^\$?\.|^\$(?=\[)/, '')
    .replace(/\[\s*(.*?)\s*]/g, (_, inside: string) => `[${inside || '*'}]`);
}
