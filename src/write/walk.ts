import { describe } from '../containers/describe.js';
import { defaultHook, type HookedMap } from '../containers/hooks.js';
import { isLiteral, kindOf, type Kind, type Members } from '../containers/kind.js';
import { maxDepth } from '../containers/limits.js';
import { childOf, concreteKey, isPropertyKey } from '../containers/read.js';
import type { Change } from '../containers/write.js';
import { matchesIn } from '../path/matches.js';
import { segmentsOf } from '../path/segments-of.js';
import { deep, each, isSelector } from '../path/selectors.js';
import { missAt, missError } from '../read/miss.js';
import { copying } from './copying.js';
import { refuse } from './refuse.js';
import type { Operation, Strategy, Write } from './write.js';

/** What stands in for a missing parent, judged by the key that is to go into it. */
function createParent(write: Write, at: number): object {
  const key = write.path[at];
  if (key === 0) return [];
  if (typeof key === 'string' || typeof key === 'symbol') return {};
  const mend =
    typeof key === 'number' ? `Start an array at 0, or pass an id as "${key}"` : 'Create it first';
  return refuse(write, at, 'ambiguous-parent', `nothing is there. ${mend}`);
}

/** Refuses a key that the container cannot take. */
function checkKey(write: Write, at: number, node: object, kind: Kind, key: unknown): void {
  if (kind === 'array') {
    const { length } = node as unknown[];
    if (!Number.isInteger(key)) refuse(write, at, 'invalid-key', 'an array takes an index');
    // One past the end adds an element, but gives `update` nothing to work on.
    const end = write.operation.name === 'update' ? length - 1 : length;
    if ((key as number) < 0 || (key as number) > end) {
      refuse(write, at, 'out-of-range', `the array's length is ${length}. Use append to add to it`);
    }
  } else if (kind === 'object' && !isPropertyKey(key)) {
    refuse(write, at, 'invalid-key', 'an object takes a string, number or symbol');
  } else if (kind === 'set' && at < write.path.length - 1 && !(node as Set<unknown>).has(key)) {
    refuse(write, at, 'missing', 'the Set has no such member');
  }
}

/** What the rest of the path makes of `child`, which `node` has at `key`. */
function descend(
  write: Write,
  strategy: Strategy,
  at: number,
  node: object,
  key: unknown,
  child: unknown,
): unknown {
  write.keys[at] = key;
  if (at === write.path.length - 1) write.hasMatched = true;
  return at === write.path.length - 1
    ? (write.result = write.operation.edit(child, write, strategy, node))
    : rewrite(write, strategy, at + 1, child);
}

/** Adds to `changes` what the rest of the path does to one child. */
function visit(
  write: Write,
  strategy: Strategy,
  at: number,
  node: object,
  kind: Kind,
  [key, child]: Change,
  changes: Change[],
): void {
  const { name, ifMissing } = write.operation;
  const isLast = at === write.path.length - 1;
  // `set` overwrites the last key, so it has no use for a value or a default there.
  const overwrites = isLast && name === 'set';
  const creates = at >= write.createsFrom || overwrites;
  if (child === undefined && !creates && !(isLast && name === 'remove')) {
    if (ifMissing === 'throw') throw missAt({ ...write, keys: write.keys.slice(0, at) }, at, node);
    return;
  }
  if (creates || child !== undefined) checkKey(write, at, node, kind, key);

  const start =
    child === undefined && creates && !overwrites && kind === 'map' && defaultHook in node
      ? strategy.defaultOf(node as HookedMap, key)
      : child;

  const next = descend(write, strategy.below(node, kind, key), at, node, key, start);
  // A default is kept only if something was written into it, and a Set holds a member only once.
  const isIdle =
    (start === next && write.result === undefined) ||
    (kind === 'set' && child === undefined && (node as Set<unknown>).has(next));
  if (!isIdle && !Object.is(next, child)) changes.push([key, next]);
}

/** The value that takes the place of `value` once the path from `at` on has been written. */
function rewrite(write: Write, strategy: Strategy, at: number, value: unknown): unknown {
  const segment = write.path[at];
  const creates = at >= write.createsFrom;
  const node = (value ?? (creates ? createParent(write, at) : value)) as Members;

  // The fast path: a copy of a literal with one own key replaced needs no checks or change list.
  const replaces = strategy === copying && write.operation.ifMissing === 'create';
  if (typeof segment === 'string' && replaces && isLiteral(node) && Object.hasOwn(node, segment)) {
    const child = node[segment];
    const next = descend(write, strategy, at, node, segment, child);
    if (Object.is(next, child)) return value;
    const copy = { ...node };
    copy[segment] = next;
    return copy;
  }

  const kind = kindOf(node);
  if (!kind) {
    if (write.operation.ifMissing === 'throw')
      throw missAt({ ...write, keys: write.keys.slice(0, at) }, at, node);
    return creates
      ? refuse(write, at, 'not-container', `found ${describe(node)} there. Replace it first`)
      : value;
  }
  const changes: Change[] = [];
  if (isSelector(segment)) {
    for (let match, next = matchesIn(node, segment); (match = next());) {
      visit(write, strategy, at, node, kind, match, changes);
    }
  } else {
    const key = concreteKey(node, segment);
    visit(write, strategy, at, node, kind, [key, childOf(node, key, kind)], changes);
  }
  return changes.length ? strategy.commit(write, at, node, kind, changes) : value;
}

/** Runs one write over every match of a path, and returns the new root. */
export function walk(
  data: unknown,
  text: unknown,
  operation: Operation,
  strategy: Strategy,
): unknown {
  const path = segmentsOf(text);
  const write: Write = {
    data,
    path,
    operation,
    keys: path.slice(),
    createsFrom: 0,
    result: undefined,
    hasMatched: false,
  };
  for (let at = 0; at < path.length; at++) {
    if (at === maxDepth) refuse(write, at, 'too-deep', `the path has more than ${maxDepth} levels`);
    if (!isSelector(path[at])) continue;
    if (path[at] === deep)
      refuse(write, at, 'invalid-path', 'deep is for reads. Find the keys with digEntries');
    write.createsFrom = at + 1;
  }
  const { name, ifMissing } = operation;
  if (ifMissing !== 'create') write.createsFrom = Infinity;
  if (!path.length) {
    if (data !== undefined || name !== 'update' || ifMissing === 'create') {
      return operation.edit(data, write, strategy);
    }
    if (ifMissing === 'throw') throw missError(data, path);
    return data;
  }
  const root = rewrite(write, strategy, 0, data);
  // `each` may well have nothing to match, but a predicate or `oneOf` looks for something.
  if (
    ifMissing === 'throw' &&
    !write.hasMatched &&
    path.some((one) => isSelector(one) && one !== each)
  ) {
    throw missError(data, path);
  }
  return root;
}
