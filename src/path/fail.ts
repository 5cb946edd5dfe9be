import { maxDepth } from '../containers/limits.js';
import { PathError, type PathErrorCode } from '../errors/path-error.js';
import { placeOf } from './place.js';

/** Refuses the value at `path`, or with `at` one of its keys: "`problem` at `place`. `mend`." */
export function fail(
  code: PathErrorCode,
  problem: string,
  path: readonly unknown[],
  mend: string,
  at = path.length,
): never {
  throw new PathError(`${problem} at ${placeOf(path)}. ${mend}.`, { code, path, at });
}

export function failTooLarge(path: readonly unknown[]): never {
  fail('too-large', 'Shared parts repeat too often', path, 'Refer to them by id');
}

export function failTooDeep(path: readonly unknown[]): never {
  fail('too-deep', `More than ${maxDepth} levels`, path, 'Nest the data less deeply');
}

export function failCycle(path: readonly unknown[]): never {
  fail('cycle', 'Found a cycle', path, 'Remove the reference to its ancestor');
}
