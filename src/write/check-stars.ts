import { parse } from '../path/parse.js';
import { each } from '../path/selectors.js';
import { first } from '../read/first.js';
import { creates } from './if-missing.js';
import { refuse } from './refuse.js';
import type { Write } from './write.js';

/**
 * Refuses text such as `users.*.password` where the data has no key `*` and `[*]` would match.
 * Other libraries take that star for a wildcard, and the write would leave every password there.
 */
export function checkStars(write: Write, text: string): void {
  const { data, path } = write;
  if (!path.includes('*')) return;
  const wild = parse(text, each);
  const at = wild.findIndex(
    (segment, index) =>
      segment !== path[index] && first(data, path.slice(0, index + 1)) === undefined,
  );
  // A last `*` is a usual key in rules and routes, and the write that adds it shows in the result.
  if (at < 0 || (at === path.length - 1 && creates(write.operation.ifMissing))) return;
  if (first(data, [...path.slice(0, at), ...wild.slice(at)]) === undefined) return;
  refuse(
    write,
    at,
    'invalid-path',
    'there is none. Write [*] for every child, or ["*"] for this key',
  );
}
