// The fast paths of `pick` and `omit` for the usual call: names of an object's own members. Each gives
// `undefined` for any other call.
import { isLiteral, isUntagged, kindOf, type Members } from '../containers/kind.js';
import { isEnumerable } from '../containers/list.js';
import { hasOwn } from '../containers/read.js';
import { putFresh } from '../containers/write.js';
import { segmentsOf } from '../path/segments-of.js';

/** Up to this many names are searched faster than a Set is made of them. */
const fewNames = 16;

/** Whether an argument is text that spells one key, and that key is the text itself. */
function isName(path: unknown): path is string {
  return typeof path === 'string' && path !== '*' && segmentsOf(path)[0] === path;
}

export function pickNames(data: unknown, paths: readonly unknown[]): Members | undefined {
  if (!paths.length || !isUntagged(data)) return undefined;
  const result = {};
  for (let at = 0; at < paths.length; at++) {
    const name = paths[at];
    // As in `isDirectKey`, a `size` may be that of a collection.
    if (!isName(name) || name === 'size' || !hasOwn(data, name)) return undefined;
    putFresh(result, name, data[name]);
  }
  return result;
}

export function omitNames(data: unknown, paths: readonly unknown[]): Members | undefined {
  if (!isLiteral(data) || kindOf(data) !== 'object') return undefined;
  let isChanged = false;
  for (let at = 0; at < paths.length; at++) {
    const name = paths[at];
    if (!isName(name)) return undefined;
    isChanged ||= hasOwn(data, name);
  }
  // The keys are listed even if none goes, so that an observer hears when one of the names comes.
  const keys = Object.keys(data);
  if (!isChanged) return data;
  const many = paths.length > fewNames ? new Set(paths) : undefined;
  const result = {};
  for (const key of keys) {
    if (!(many ? many.has(key) : paths.includes(key))) putFresh(result, key, data[key]);
  }
  for (const symbol of Object.getOwnPropertySymbols(data)) {
    if (isEnumerable(data, symbol)) putFresh(result, symbol, data[symbol]);
  }
  return result;
}
