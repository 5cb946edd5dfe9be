import { copying } from '../write/copying.js';
import { rewriteMany } from '../write/many.js';
import { removing } from '../write/operations.js';
import { startWrite } from '../write/start.js';
import { pathOf } from './path-of.js';

/** The data without what any of the paths matches in it. */
export function omitted(data: unknown, paths: readonly unknown[]): unknown {
  const writes = paths.map((path) => startWrite(data, pathOf(data, path), removing, copying));
  const segments = writes.map(({ path }) => path);
  return writes[0] ? rewriteMany(writes[0], segments) : data;
}
