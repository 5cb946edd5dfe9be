import { segmentsOf } from '../path/segments-of.js';
import { checkListOfPaths, checkStarsToPick, checkTextAsKey } from '../read/slips.js';

/**
 * The path that an argument of `pick` or `omit` means. A number or a symbol is one key, and so is
 * `''`: it comes of a stray comma in a list of names, and must not stand for the whole data.
 */
export function pathOf(data: unknown, argument: unknown): unknown {
  if (typeof argument === 'number' || typeof argument === 'symbol' || argument === '') {
    return [argument];
  }
  if (Array.isArray(argument)) checkListOfPaths(data, argument);
  return argument;
}

/** The segments of that path, for `pick`. A write makes the same check of text as it starts. */
export function segmentsToPick(data: unknown, argument: unknown): readonly unknown[] {
  const path = pathOf(data, argument);
  const segments = segmentsOf(path);
  if (typeof path === 'string') {
    checkStarsToPick(data, path, segments);
    checkTextAsKey(data, path, segments);
  }
  return segments;
}
