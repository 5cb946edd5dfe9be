import { kindOf, type Members } from '../containers/kind.js';
import { maxDepth } from '../containers/limits.js';
import { ownKeys } from '../containers/list.js';
import { pushAll } from '../containers/splice.js';
import { putOwn } from '../containers/write.js';
import { choiceIn } from '../errors/choice-in.js';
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
  /** What was given for this very place, in order. `undefined` is absent, and is not listed. */
  values: unknown[] | undefined;
  /** Its children: all under numbers, or all under strings. */
  children: Map<unknown, Draft> | undefined;
  /** What was given for its end, by `[]`. */
  added: unknown[] | undefined;
  isArray: boolean;
}

/** How the drafts become values. */
interface Building {
  readonly tree: Members | undefined;
  readonly closesGaps: boolean;
  /** The keys that lead to the draft at hand. */
  readonly keys: unknown[];
}

const quoteAdvice = (index = 0): string => `For a key of an object, quote the number: ["${index}"]`;

function newDraft(): Draft {
  return { values: undefined, children: undefined, added: undefined, isArray: false };
}

function failLeafAndParent(path: readonly unknown[]): never {
  fail('key-collision', 'Found both a value and keys below it', path, 'Leave one of them out');
}

/** The children of the draft that the first `depth` segments lead to, which is to be an array or not. */
function childrenOf(
  draft: Draft,
  isArray: boolean,
  path: readonly unknown[],
  depth: number,
): Map<unknown, Draft> {
  if (draft.values?.length) failLeafAndParent(path.slice(0, depth));
  if (draft.children && draft.isArray !== isArray) {
    fail('key-collision', 'Found both an index and a key', path.slice(0, depth), quoteAdvice());
  }
  draft.isArray = isArray;
  return (draft.children ??= new Map<unknown, Draft>());
}

/** The draft at a path, which is made if it is new. */
function draftAt(root: Draft, path: readonly unknown[]): Draft {
  if (path.length > maxDepth) failTooDeep(path);
  let draft = root;
  for (let at = 0; at < path.length; at++) {
    const key = path[at];
    if (key === each) {
      fail('invalid-key', 'Found [*]', path.slice(0, at), 'Give an index or a key in its place');
    }
    const children = childrenOf(draft, typeof key === 'number', path, at);
    const child = children.get(key);
    draft = child ?? newDraft();
    if (!child) children.set(key, draft);
  }
  return draft;
}

/** qs, Rails and PHP each read `rows[][id]` in another way, so a `[]` on the way is refused. */
function pathOfKey(text: string): readonly unknown[] {
  try {
    return parse(text);
  } catch (error) {
    const opening = ((error as PathError).position ?? 0) - 1;
    if (opening < 0 || !text.startsWith('[]', opening)) throw error;
    const advice = 'Give an index, since only the end of a key can be []';
    return fail('invalid-key', 'Found []', parse(text.slice(0, opening)), advice);
  }
}

function addLeaf(root: Draft, text: unknown, value: unknown): void {
  if (typeof text !== 'string') wrongArgument('A flat key', 'a string', text);
  const isItem = text.endsWith('[]');
  const path = pathOfKey(isItem ? text.slice(0, -2) : text);
  const draft = draftAt(root, path);
  if (value === undefined) draft.values ??= [];
  else if (isItem) {
    childrenOf(draft, true, path, path.length);
    // A query parser has gathered the values of such a key in an array already.
    pushAll((draft.added ??= []), Array.isArray(value) ? value : [value]);
  } else if (draft.children) failLeafAndParent(path);
  else if (draft.values) draft.values.push(value);
  else draft.values = [value];
}

function draftOf(flat: unknown): Draft {
  const root = newDraft();
  if (typeof flat === 'object' && flat && Symbol.iterator in flat) {
    // A form's field with no name is a field like any other, and not the whole of the data.
    const emptyKey = 'getAll' in flat ? '[""]' : '';
    for (const pair of flat as Iterable<unknown>) {
      if (!Array.isArray(pair)) wrongArgument('An entry', 'a [key, value] pair', pair);
      addLeaf(root, pair[0] === '' ? emptyKey : pair[0], pair[1]);
    }
  } else if (kindOf(flat) === 'object') {
    for (const text of ownKeys(flat as object)) addLeaf(root, text, (flat as Members)[text]);
  } else wrongArgument('The flat data', 'a record or an iterable of pairs', flat);
  return root;
}

/** The indices that were given, in order. They are sorted and not counted up to, so a huge one is harmless. */
function indicesOf(children: Map<unknown, Draft>, { closesGaps, keys }: Building): number[] {
  const indices = ([...children.keys()] as number[]).sort((left, right) => left - right);
  const lowest = indices[0] ?? 0;
  if (lowest < 0) {
    fail(
      'out-of-range',
      'Found a negative index',
      [...keys, lowest],
      quoteAdvice(lowest),
      keys.length,
    );
  }
  const gap = closesGaps ? -1 : indices.findIndex((index, at) => index !== at);
  if (gap < 0) return indices;
  const mend = `${quoteAdvice(indices[gap])}. To keep only the order, pass { gaps: 'close' } as the third argument`;
  return fail('out-of-range', 'Found a gap in an array', [...keys, gap], mend, keys.length);
}

/** The value that a draft stands for, or `drop`. */
function built({ values, children, added, isArray }: Draft, building: Building): unknown {
  const { tree, keys } = building;
  if (!children) return !values ? {} : values.length > 1 ? foldAt(keys, values, tree) : values[0];
  const result = isArray ? [] : {};
  for (const key of isArray ? indicesOf(children, building) : children.keys()) {
    keys.push(key);
    const value = built(children.get(key) as Draft, building);
    keys.pop();
    if (value === drop) continue;
    if (isArray) (result as unknown[]).push(value);
    else putOwn(result, key as string, value);
  }
  if (added) pushAll(result as unknown[], added);
  return result;
}

/** The tree that has each value at the path that its key spells. */
export function unflattened(flat: unknown, how: unknown, options: unknown): unknown {
  const tree = treeOf(how);
  const closesGaps = choiceIn(options, 'gaps', ['throw', 'close']) === 'close';
  const root = built(draftOf(flat), { tree, closesGaps, keys: [] });
  return root === drop ? {} : root;
}
