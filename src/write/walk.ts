import { describe } from '../containers/describe.js';
import { defaultHook, type HookedMap } from '../containers/hooks.js';
import { kindOf, type Kind } from '../containers/kind.js';
import { maxDepth } from '../containers/limits.js';
import { childOf, concreteKey, hasKey, isPropertyKey } from '../containers/read.js';
import type { Change } from '../containers/write.js';
import { candidates, nextMatch } from '../path/matches.js';
import { nameOf } from '../path/place.js';
import { segmentsOf } from '../path/segments-of.js';
import { deep, isSelector } from '../path/selectors.js';
import { refuse } from './refuse.js';
import type { Operation, Strategy, Write } from './write.js';

/** What stands in for a missing parent, judged by the key that is to go into it. */
function createParent(write: Write, at: number): object {
  const key = write.path[at];
  if (key === 0) return [];
  if (typeof key === 'string' || typeof key === 'symbol') return {};
  const mend =
    typeof key === 'number'
      ? `Start an array at 0, or pass an id as "${String(key)}"`
      : 'Create it first';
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
      refuse(
        write,
        at,
        'out-of-range',
        `the array's length is ${nameOf(length)}. Use append to add to it`,
      );
    }
  } else if (kind === 'object' && !isPropertyKey(key)) {
    refuse(write, at, 'invalid-key', 'an object takes a string, number or symbol');
  } else if (kind === 'set' && at < write.path.length - 1 && !hasKey(node, key, kind)) {
    refuse(write, at, 'missing', 'the Set has no such member');
  }
}

/** Adds to `changes` what the rest of the path does to one child. */
function visit(
  write: Write,
  strategy: Strategy,
  at: number,
  node: object,
  kind: Kind,
  key: unknown,
  child: unknown,
  changes: Change[],
): void {
  const { path, operation } = write;
  const creates = at >= write.createsFrom;
  const isLast = at === path.length - 1;
  if (creates || child !== undefined) checkKey(write, at, node, kind, key);
  write.keys[at] = key;

  // `set` overwrites the last key, so it has no use for a default there.
  const wantsDefault = child === undefined && creates && !(isLast && operation.name === 'set');
  const start =
    wantsDefault && kind === 'map' && defaultHook in node
      ? strategy.defaultOf(node as HookedMap, key)
      : child;

  const inner = strategy.below?.(node, kind, key) ?? strategy;
  const next = isLast
    ? (write.result = operation.edit(start, write, inner, node))
    : rewrite(write, inner, at + 1, start);
  // A default is kept only if something was written into it.
  const isIdle = start === next && write.result === undefined;
  if (!Object.is(next, child) && !isIdle) changes.push([key, next]);
}

/** The value that takes the place of `value` once the path from `at` on has been written. */
function rewrite(write: Write, strategy: Strategy, at: number, value: unknown): unknown {
  const segment = write.path[at];
  const changes: Change[] = [];
  const creates = at >= write.createsFrom && !isSelector(segment);
  const node = (value ?? (creates ? createParent(write, at) : value)) as object;
  const kind = kindOf(node);
  if (!kind) {
    if (creates)
      refuse(write, at, 'not-container', `found ${describe(node)} there. Replace it first`);
  } else if (isSelector(segment)) {
    for (const cursor = candidates(node, segment); nextMatch(cursor, segment);) {
      visit(write, strategy, at, node, kind, cursor.key, cursor.value, changes);
    }
  } else {
    const key = concreteKey(node, segment);
    visit(write, strategy, at, node, kind, key, childOf(node, key, kind), changes);
  }
  return kind && changes.length ? strategy.commit(write, at, node, kind, changes) : value;
}

/** Runs one write over every match of a path, and returns the new root. */
export function walk(
  data: unknown,
  text: unknown,
  operation: Operation,
  strategy: Strategy,
): unknown {
  const path = segmentsOf(text);
  const write: Write = { data, path, operation, keys: [], createsFrom: 0, result: undefined };
  for (let at = 0; at < path.length; at++) {
    if (at === maxDepth)
      refuse(write, at, 'too-deep', `a write goes ${nameOf(maxDepth)} levels deep at most`, path);
    if (path[at] === deep)
      refuse(write, at, 'invalid-path', 'deep is for reads. Find the keys with digEntries', path);
    if (isSelector(path[at])) write.createsFrom = at;
  }
  if (operation.name === 'remove') write.createsFrom = Infinity;
  return path.length ? rewrite(write, strategy, 0, data) : operation.edit(data, write, strategy);
}
