import { describe } from '../containers/describe.js';

/** Refuses an argument of the wrong sort, for callers without types. */
export function wrongArgument(name: string, wanted: string, value: unknown): never {
  throw new TypeError(`${name} must be ${wanted}, but is ${describe(value)}.`);
}
