import { childOf } from '../containers/read.js';
import { PathError, type PathErrorCode } from '../errors/path-error.js';
import { dialectHint } from '../path/dialects.js';
import { nameOf, placeIn } from '../path/place.js';
import { isSelector } from '../path/selectors.js';
import type { Write } from './write.js';

/** The index of the first key that the data lacks, up to `at`. The write took it for one to create. */
function firstMissing(data: unknown, keys: readonly unknown[], at: number): number {
  let index = 0;
  for (let node = data; index < at; index++) {
    if ((node = childOf(node, keys[index])) === undefined) break;
  }
  return index;
}

/** Ends a write that cannot apply its segment `at`. */
export function refuse(
  { data, path, keys }: Write,
  at: number,
  code: PathErrorCode,
  reason: string,
): never {
  const key = at < path.length && !isSelector(path[at]) ? ` key ${nameOf(path[at])}` : '';
  const place = placeIn(data, keys.slice(0, at));
  // The star has advice of its own.
  const hint = code === 'invalid-path' ? '' : dialectHint(data, path, firstMissing(data, keys, at));
  throw new PathError(`Cannot write${key} at ${place}: ${reason}.${hint}`, { code, path, at });
}
