import { kindOf, type Members } from '../containers/kind.js';
import { maxDepth } from '../containers/limits.js';
import { ownKeys } from '../containers/list.js';
import { putOwn } from '../containers/write.js';
import type { PathError } from '../errors/path-error.js';
import { wrongArgument } from '../errors/wrong-argument.js';
import { drop } from '../merge/drop.js';
import { foldAt } from '../merge/fold-at.js';
import { treeOf } from '../merge/rules.js';
import { fail, failTooDeep } from '../path/fail.js';
import { parse } from '../path/parse.js';
import { each } from '../path/selectors.js';

/** A place of the result. The caller's values are only listed here, so none is ever written to. */
interface Draft {
  /** What was given for this very place, in order. */
  values: unknown[] | undefined;
  /** Its children: all under numbers, or all under strings. */
  children: Map<unknown, Draft> | undefined;
  isArray: boolean;
}

const quoteAdvice = 'For a key of an object, quote the number: ["0"]';

function newDraft(): Draft {
  return { values: undefined, children: undefined, isArray: false };
}

function failLeafAndParent(path: readonly unknown[]): never {
  fail('key-collision', 'Found both a value and keys below it', path, 'Leave one of them out');
}

/** The draft of the child at segment `at`, which is made if it is new. */
function childDraft(parent: Draft, path: readonly unknown[], at: number): Draft {
  const key = path[at];
  const isIndex = typeof key === 'number';
  if (key === each) {
    fail('invalid-key', 'Found [*]', path.slice(0, at), 'Give an index or a key in its place');
  }
  if (parent.values) failLeafAndParent(path.slice(0, at));
  if (parent.children && parent.isArray !== isIndex) {
    fail('key-collision', 'Found both an index and a key', path.slice(0, at), quoteAdvice);
  }
  parent.isArray = isIndex;
  let child = (parent.children ??= new Map<unknown, Draft>()).get(key);
  if (!child) parent.children.set(key, (child = newDraft()));
  return child;
}

/** Forms write `[]` for a repeated field. The parser would advise `[*]`, which is of no use here. */
function pathOfKey(text: string): readonly unknown[] {
  try {
    return parse(text);
  } catch (error) {
    const opening = ((error as PathError).position ?? 0) - 1;
    if (opening < 0 || !text.startsWith('[]', opening)) throw error;
    const advice = 'Give an index, or leave it out and pass a resolver';
    return fail('invalid-key', 'Found []', parse(text.slice(0, opening)), advice);
  }
}

function addLeaf(root: Draft, text: unknown, value: unknown): void {
  if (typeof text !== 'string') wrongArgument('A flat key', 'a string', text);
  const path = pathOfKey(text);
  if (path.length > maxDepth) failTooDeep(path);
  let draft = root;
  for (let at = 0; at < path.length; at++) draft = childDraft(draft, path, at);
  if (draft.children) failLeafAndParent(path);
  if (draft.values) draft.values.push(value);
  else draft.values = [value];
}

function draftOf(flat: unknown): Draft {
  const root = newDraft();
  if (typeof flat === 'object' && flat && Symbol.iterator in flat) {
    for (const pair of flat as Iterable<unknown>) {
      if (!Array.isArray(pair)) wrongArgument('An entry', 'a [key, value] pair', pair);
      addLeaf(root, pair[0], pair[1]);
    }
  } else if (kindOf(flat) === 'object') {
    for (const text of ownKeys(flat as object)) addLeaf(root, text, (flat as Members)[text]);
  } else wrongArgument('The flat data', 'a record or an iterable of pairs', flat);
  return root;
}

/** The value that a draft stands for, or `drop`. `keys` lead to it. */
function built(draft: Draft, keys: unknown[], tree: Members | undefined): unknown {
  const { values, children, isArray } = draft;
  if (values) return values.length > 1 ? foldAt(keys, values, tree) : values[0];
  const result = isArray ? [] : {};
  if (!children) return result;
  // Counting the children, and not up to the highest index, keeps a huge index harmless.
  for (const key of isArray ? new Array(children.size).keys() : children.keys()) {
    const child = children.get(key);
    keys.push(key);
    if (!child) fail('out-of-range', 'Found a gap in an array', keys, quoteAdvice, keys.length - 1);
    const value = built(child, keys, tree);
    keys.pop();
    if (value === drop) continue;
    if (isArray) (result as unknown[]).push(value);
    else putOwn(result, key as string, value);
  }
  return result;
}

/** The tree that has each value at the path that its key spells. */
export function unflattened(flat: unknown, how: unknown): unknown {
  const tree = treeOf(how);
  const root = built(draftOf(flat), [], tree);
  return root === drop ? {} : root;
}
