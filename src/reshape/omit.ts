import { omitted } from './omitted.js';

/** Gives a copy of the data without what any of the paths matches in it. */
export function omit(data: unknown, ...paths: unknown[]): unknown {
  return omitted(data, paths);
}
