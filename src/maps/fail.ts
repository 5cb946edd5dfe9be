import { PathError, type PathErrorCode } from '../errors/path-error.js';
import { placeOf } from '../path/place.js';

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
