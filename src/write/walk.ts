import { containerCost } from '../containers/allowance.js';
import { allChildrenOf } from '../containers/cursor.js';
import { hasKey, lengthOf } from '../containers/glance.js';
import { defaultHook, type HookedMap } from '../containers/hooks.js';
import { intoArray } from '../containers/insert.js';
import { isLiteral, kindOf, refuseImmutable } from '../containers/kind.js';
import { isDirectKey } from '../containers/read.js';
import { withChange } from '../containers/write.js';
import { matchesIn } from '../path/matches.js';
import { choiceOf, deep, selectorKindOf, type Choice } from '../path/selectors.js';
import { checkRepeats, enter, leave } from '../path/tally.js';
import { missAt, missError } from '../read/miss.js';
import { checkKey, createParent, replaceLeaf } from './checks.js';
import { copying } from './copying.js';
import { creates } from './if-missing.js';
import { rewriteMany } from './many.js';
import { startWrite } from './start.js';
import type { Child, Edit, Operation, Parent, Strategy, Write } from './write.js';

/** The outcome where nothing was written, not even a value that was there already. */
const untouched = {};

/** The outcome where segment `at` finds nothing in `value`, and may create nothing. */
function passOver({ data, path, keys, operation }: Write, at: number, value: unknown): unknown {
  if (operation.ifMissing !== 'throw') return untouched;
  throw missAt({ data, path, keys: keys.slice(0, at) }, at, value);
}

/** What the path after segment `at` makes of a child. */
function descend(write: Write, at: number, child: unknown, parent?: Parent): unknown {
  if (at < write.path.length - 1) return rewrite(write, at + 1, child);
  write.tally.matches++;
  return write.operation.edit(child, write, parent);
}

/** What is to stand in the place of one child, or `untouched`. */
function rewriteChild(write: Write, parent: Parent, child: Child): unknown {
  const { node, kind, at } = parent;
  const { key, previous } = child;
  const { needsValue, removes } = write.operation;
  let start = previous;
  if (previous === undefined && at === write.path.length - 1 && !needsValue) {
    // A key that holds `undefined` can still be taken out.
    if (removes && !hasKey(node, kind, key)) return untouched;
  } else if (previous === undefined) {
    if (at < write.createsFrom) return passOver(write, at, node);
    if (kind === 'map' && defaultHook in node) {
      start = write.strategy.defaultOf(node as HookedMap, key);
    }
  }
  checkKey(write, parent, child);
  write.keys[at] = key;
  const next = descend(write.strategy.below(write, parent, key), at, start, parent);
  if (next !== undefined || previous !== undefined) return next;
  // Unless it is forced, `undefined` where nothing is changes nothing, and keeps no parent or default.
  return write.operation.ifMissing === 'force' && !hasKey(node, kind, key) ? next : untouched;
}

/** What a container becomes when the segment is a key. */
function rewriteKey(write: Write, parent: Parent): unknown {
  const { node, kind, at } = parent;
  const child = write.strategy.childAt(write, parent, write.path[at]);
  const { key, previous } = child;
  if (previous === undefined) write.operation.checkMiss?.(write, at, node);
  const value = rewriteChild(write, parent, child);
  if (value === untouched) return untouched;
  // A Set holds a member only once.
  const isHeld = kind === 'set' && previous === undefined && (node as Set<unknown>).has(value);
  if (isHeld || (previous !== undefined && Object.is(value, previous))) return node;
  const gap = kind === 'array' && previous === undefined ? (key as number) - lengthOf(node) : 0;
  if (gap > 0) {
    const items = [...new Array<unknown>(gap), value];
    return write.strategy.insert(write, parent, intoArray(node as unknown[], items, 'end'));
  }
  return write.strategy.commit(write, parent, [{ key, previous, value }]);
}

/** What a container becomes once each match of a selector is written. */
function rewriteEach(write: Write, parent: Parent, choice: Choice): unknown {
  const edits: Edit[] = [];
  const cursor = matchesIn(parent.node, choice, allChildrenOf);
  for (let previous; (previous = cursor.next()) !== undefined; write.tally.steps++) {
    const { key } = cursor;
    const value = rewriteChild(write, parent, { key, previous });
    if (value !== untouched && !Object.is(value, previous)) edits.push({ key, previous, value });
  }
  return edits.length ? write.strategy.commit(write, parent, edits) : untouched;
}

/** What a container becomes when the segment is a selector. */
function rewriteMatches(write: Write, parent: Parent, choice: Choice): unknown {
  const { path, tally, operation } = write;
  const visit = enter(tally, parent.node, parent.at);
  if (!visit) return untouched;
  checkRepeats(tally, path);
  const isQuick = typeof choice === 'function' && parent.kind === 'array' && parent.at === path.length - 1;
  const result =
    isQuick && operation.editPassing
      ? operation.editPassing(write, parent, choice)
      : rewriteEach(write, parent, choice);
  leave(tally, visit);
  return result;
}

/** What is to stand in the place of `value` once the path from `at` on is written, or `untouched`. */
function rewrite(write: Write, at: number, value: unknown): unknown {
  const segment = write.path[at];
  write.tally.steps += containerCost;

  // The fast path: a copy of a literal with one key changed needs no checks or list of edits.
  const isCopied = write.strategy === copying && typeof segment === 'string';
  if (isCopied && isDirectKey(value, segment) && isLiteral(value)) {
    const previous = value[segment];
    if (previous !== undefined) {
      const next = descend(write, at, previous);
      if (next === untouched) return untouched;
      return Object.is(next, previous) ? value : withChange(value, segment, next);
    }
  }

  const mayCreate = at >= write.createsFrom;
  const node = (value ?? (mayCreate ? createParent(write, at) : value)) as object;
  // As in a read, an own field comes first in a class that only looks like a collection.
  const kind = typeof segment === 'string' && isDirectKey(node, segment) ? 'object' : kindOf(node);
  if (!kind) {
    refuseImmutable(node);
    return mayCreate ? rewrite(write, at, replaceLeaf(write, at, node)) : passOver(write, at, node);
  }
  const parent = { node, kind, at };
  const choice = choiceOf(segment);
  return choice ? rewriteMatches(write, parent, choice) : rewriteKey(write, parent);
}

/** What the empty path makes of the data. */
function rewriteRoot(write: Write): unknown {
  const { data, operation } = write;
  const isMissing = data === undefined && operation.needsValue && !creates(operation.ifMissing);
  return isMissing ? passOver(write, 0, data) : descend(write, 0, data);
}

/** Runs one write over every match of a path, and returns the new root. */
export function walk(
  data: unknown,
  pathOrText: unknown,
  operation: Operation,
  strategy: Strategy,
): unknown {
  const write = startWrite(data, pathOrText, operation, strategy);
  const { path, tally } = write;
  let root: unknown;
  if (path.includes(deep)) root = rewriteMany(write, [path]);
  else root = path.length ? rewrite(write, 0, data) : rewriteRoot(write);
  if (operation.ifMissing === 'throw' && !tally.matches) {
    const needsMatch = path.some((segment) => selectorKindOf(segment)?.mayMatchNothing === false);
    if (needsMatch) throw missError(data, path);
  }
  return root === untouched ? data : root;
}
