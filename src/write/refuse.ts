import { PathError, type PathErrorCode } from '../errors/path-error.js';
import { nameOf, placeIn } from '../path/place.js';
import { isSelector } from '../path/selectors.js';
import type { Write } from './write.js';

/** Ends a write that cannot apply its segment `at`. */
export function refuse(
  { data, path, keys }: Write,
  at: number,
  code: PathErrorCode,
  reason: string,
): never {
  const key = at < path.length && !isSelector(path[at]) ? ` key ${nameOf(path[at])}` : '';
  const place = placeIn(data, keys.slice(0, at));
  throw new PathError(`Cannot write${key} at ${place}: ${reason}.`, { code, path, at });
}
