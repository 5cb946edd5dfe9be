import { isUntagged } from '../containers/kind.js';
import { maxDepth } from '../containers/limits.js';
import { classNameOf, isClassless } from '../containers/plain.js';
import { MergeError } from '../errors/merge-error.js';
import { wrongArgument } from '../errors/wrong-argument.js';
import { placeOf } from '../path/place.js';

/** Refuses an input that has no keys to merge by, or whose class a merge would lose. */
export function refuseInput(index: number, input: unknown): never {
  const name = `Input ${index + 1}`;
  const wanted = 'a plain object, Map, array or Set';
  // A built-in keeps nothing in fields, so it gets no advice to spread it.
  if (!isUntagged(input)) wrongArgument(name, wanted, input);
  const className = !isClassless(input) && classNameOf(Object.getPrototypeOf(input) as object);
  const found = isClassless(input)
    ? 'a UI element'
    : `an instance of ${className || 'a class'}. Spread it to merge its fields: { ...input }`;
  throw new TypeError(`${name} must be ${wanted}, but is ${found}.`);
}

export function refuseDepth(path: readonly unknown[]): never {
  const message = `More than ${maxDepth} levels at ${placeOf(path)}.`;
  throw new MergeError(message, { code: 'too-deep', path });
}

export function refuseSize(path: readonly unknown[]): never {
  const message = `Shared parts repeat too often at ${placeOf(path)}. Settle them with a rule above.`;
  throw new MergeError(message, { code: 'too-large', path });
}

/**
 * Refuses the highest pair that is met again inside itself, if there is one. `lefts` and `rights`
 * hold the two sides at each depth along `path`.
 */
export function refuseCycle(
  path: readonly unknown[],
  lefts: readonly unknown[],
  rights: readonly unknown[],
): void {
  for (let depth = 1; depth < path.length; depth++) {
    for (let above = 0; above < depth; above++) {
      if (!lefts[depth] || lefts[above] !== lefts[depth] || rights[above] !== rights[depth])
        continue;
      const place = path.slice(0, depth);
      const message = `Both sides have a cycle at ${placeOf(place)}.`;
      throw new MergeError(message, { code: 'cycle', path: place });
    }
  }
}
