import type { PatternFor, PatternShape, Where } from '../../types/api/where.js';
import type { Inferred } from '../../types/checker/inference.js';
import { kindOf, type Members } from '../containers/kind.js';
import { ownKeys } from '../containers/list.js';
import { isPlain } from '../containers/plain.js';
import { childOf } from '../containers/read.js';
import { wrongArgument } from '../errors/wrong-argument.js';

/** As a Map compares keys: `NaN` is itself, and `0` is `-0`. */
function isSame(left: unknown, right: unknown): boolean {
  return left === right || Object.is(left, right);
}

function matcherOf(pattern: Members): (item: unknown) => boolean {
  const keys = ownKeys(pattern);
  const values = keys.map((key) => pattern[key]);
  return (item) => {
    if (kindOf(item) !== 'object') return false;
    for (let at = 0; at < keys.length; at++) {
      if (!isSame(childOf(item, keys[at], 'object'), values[at])) return false;
    }
    return true;
  };
}

/**
 * A predicate that matches the objects whose members are the pattern's. It narrows what it matches,
 * so the rest of a path may have keys that only those have.
 *
 * @param pattern - The members to look for. They compare as Map keys do, and `undefined` asks for absence.
 *
 * @example
 * ```ts
 * const todos = [{ id: 1, done: false }];
 * set(todos, [where({ id: 1 }), 'done'], true); // => [{ id: 1, done: true }]
 * ```
 */
// `Item` is inferred from the place where the call stands. The compiler waits with a call that returns
// a function, as with an inline predicate, so the keys before it are known by then.
export function where<Item, const Pattern extends object, Called = unknown>(
  pattern: PatternFor<Item, Called> | Inferred<Pattern>,
): Where<Item, PatternShape<Pattern, Called>> {
  if (!isPlain(pattern)) wrongArgument('The pattern', 'a plain object', pattern);
  return matcherOf(pattern) as never;
}
