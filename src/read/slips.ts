// To `remove`, `omit` and `pick` a miss is no error. These find the misses that come of a slip, where
// another reading of the path would match, and a secret would otherwise stay or a field be lost.
import { kindOf } from '../containers/kind.js';
import { maxDepth } from '../containers/limits.js';
import { childOf, indexIn, isDirectKey } from '../containers/read.js';
import { PathError } from '../errors/path-error.js';
import { parse } from '../path/parse.js';
import { nameOf, placeIn, placeOf } from '../path/place.js';
import { segmentsOf } from '../path/segments-of.js';
import { each, isSelector } from '../path/selectors.js';
import { first } from './first.js';

function refuseSlip(message: string, path: readonly unknown[], at: number): never {
  throw new PathError(message, { code: 'invalid-path', path, at });
}

/** Whether a key is a name, and so finds nothing in an array. */
function isName(key: unknown): boolean {
  return typeof key === 'string' && key !== 'length' && Number.isNaN(indexIn([], key));
}

/** Some keys with `each` before every name that meets an array, if they then match. */
function throughElements(
  node: unknown,
  keys: readonly unknown[],
  seen: Set<unknown>,
  depth = 0,
): readonly unknown[] | undefined {
  const [key, ...rest] = keys;
  if (!keys.length || isSelector(key)) return first(node, keys) === undefined ? undefined : keys;
  if (!kindOf(node) || seen.has(node) || depth > maxDepth) return undefined;
  if (!Array.isArray(node) || !isName(key)) {
    const way = throughElements(childOf(node, key), rest, seen, depth + 1);
    return way && [key, ...way];
  }
  seen.add(node);
  for (const element of Object.values(node)) {
    const way = throughElements(element, keys, seen, depth + 1);
    if (way) return [each, ...way];
  }
  return undefined;
}

/** Refuses `keys.secret` where `keys` is an array and `keys[*].secret` would match. */
export function checkKeyOfElements(
  { data, path, keys }: { data: unknown; path: readonly unknown[]; keys: readonly unknown[] },
  at: number,
  node: unknown,
): void {
  // A selector passes over the arrays among its matches, as it does over whatever lacks the key.
  if (!Array.isArray(node) || !isName(path[at]) || isSelector(path[at - 1])) return;
  const rest = throughElements(node, path.slice(at), new Set());
  if (!rest) return;
  const place = placeIn(data, keys.slice(0, at));
  const meant = placeOf([...path.slice(0, at), ...rest]);
  refuseSlip(`No key ${nameOf(path[at])} at ${place}: it is an array. Try ${meant}.`, path, at);
}

/** Refuses text such as `a.b` where the data has that one key, and nothing at the two. */
export function checkTextAsKey(data: unknown, text: string, path: readonly unknown[]): void {
  if (path[0] === text || !isDirectKey(data, text) || first(data, path) !== undefined) return;
  refuseSlip(`Nothing is at ${text}. For the key of that name, write [${nameOf(text)}].`, path, 0);
}

export const starAdvice = 'Write [*] for every child, or ["*"] for this key';

/** Where text has a bare `*`, other libraries' wildcard, that is no key there while `[*]` would match; else -1. */
export function strayStar(data: unknown, text: string, path: readonly unknown[]): number {
  if (!path.includes('*')) return -1;
  const wild = parse(text, each);
  const at = wild.findIndex(
    (segment, index) =>
      segment !== path[index] && first(data, path.slice(0, index + 1)) === undefined,
  );
  return at < 0 || first(data, [...path.slice(0, at), ...wild.slice(at)]) === undefined ? -1 : at;
}

/** Refuses a stray `*` in a path that only reads. */
export function checkStarsToPick(data: unknown, text: string, path: readonly unknown[]): void {
  const at = strayStar(data, text, path);
  if (at < 0) return;
  refuseSlip(`No key "*" at ${placeIn(data, path.slice(0, at))}. ${starAdvice}.`, path, at);
}

/** Whether a segment would match if it were a whole path. */
function matchesAlone(data: unknown, segment: unknown): boolean {
  let path: readonly unknown[];
  try {
    path = segmentsOf(segment);
  } catch {
    return false;
  }
  return path.length > 0 && first(data, path) !== undefined;
}

/**
 * Refuses an array that is a list of paths, as lodash takes them. One that merely leads to an absent
 * place passes, even if its later keys are also the data's own, as in `['owner', 'id']`.
 */
export function checkListOfPaths(data: unknown, path: readonly unknown[]): void {
  if (path.some(isSelector)) return;
  const child = childOf(data, path[0]);
  const isDeadEnd = Array.isArray(child) ? isName(path[1]) : child !== null && !kindOf(child);
  const isList =
    child === undefined
      ? matchesAlone(data, path[0])
      : isDeadEnd && path.slice(1).some((segment) => matchesAlone(data, segment));
  if (!isList && path.length) return;
  const fault = path.length ? `nothing is at ${placeIn(data, path)}` : 'this one is empty';
  refuseSlip(`An array is one path, and ${fault}. Spread a list of paths: ...paths.`, path, 0);
}
