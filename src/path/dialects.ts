// Other libraries spell paths in ways that are keys here, or malformed. The text keeps its meaning,
// and an error about it shows our spelling.
import { placeIn } from './place.js';
import { each } from './selectors.js';

/** What the segments from `from` on would mean in JSONPath, JavaScript, dot-prop or a JSON Pointer. */
function translate(path: readonly unknown[], from: number): unknown[] {
  const meant = path.slice(0, from);
  for (let at = from; at < path.length; at++) {
    let name = path[at];
    if (typeof name === 'string') {
      let text = name;
      while (text.endsWith('\\') && at < path.length - 1) {
        text = `${text.slice(0, -1)}.${String(path[++at])}`;
      }
      // `trim` takes line ends and the byte-order mark too.
      name = text = text.replace(/\?$/, '').trim();
      if (!at && (text === '$' || text.startsWith('/'))) {
        meant.push(...text.split('/', 100).slice(1));
        continue;
      }
    }
    meant.push(name === '*' ? each : name);
  }
  return meant;
}

/** A sentence to add to an error, if the key that is missing at `at` looks like another dialect. */
export function dialectHint(data: unknown, path: readonly unknown[], at: number): string {
  if (typeof path[at] !== 'string') return '';
  if (path[at] === '**') return ' For any depth, use deep in an array path.';
  const meant = translate(path, at);
  return meant[at] === path[at] ? '' : ` Try the path ${placeIn(data, meant)}.`;
}

/** Malformed text, with the habits of other dialects put right. It may still be malformed. */
export function respell(text: string): string {
  return text
    .trim()
    .replace(/\?(\.(?=\[)|(?=\.))/g, '')
    .replace(/^\$?\.|^\$(?=\[)/, '')
    .replace(/\[\s*(.*?)\s*]/g, (_, inside: string) => `[${inside.replace(/^'|'$/g, '"') || '*'}]`);
}
