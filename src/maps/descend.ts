import { maxDepth } from '../containers/limits.js';
import { failCycle, failTooDeep } from '../path/fail.js';

/** Visits one child of a container, and gives what the walk made of it. */
export type Visit<Result> = (key: unknown, child: unknown) => Result;

/**
 * Runs a recursive walk that refuses cycles and too great a depth. `convert` is called for each
 * value; `path` is the way to it, and changes as the walk goes on.
 */
export function descend<Result>(
  root: unknown,
  convert: (value: unknown, path: readonly unknown[], visit: Visit<Result>) => Result,
): Result {
  const path: unknown[] = [];
  // At most `maxDepth` long and nearly always short, so a scan is quicker than a Set.
  const ancestors = [root];
  const visit: Visit<Result> = (key, child) => {
    if (path.push(key) > maxDepth) failTooDeep(path);
    const isObject = typeof child === 'object';
    if (isObject && ancestors.includes(child)) failCycle(path);
    if (isObject) ancestors.push(child);
    const result = convert(child, path, visit);
    if (isObject) ancestors.pop();
    path.pop();
    return result;
  };
  return convert(root, path, visit);
}
