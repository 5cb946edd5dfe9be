// A patch comes from outside, so nothing in it is taken on trust.
import { describe } from '../containers/describe.js';
import type { Members } from '../containers/kind.js';
import { maxDepth } from '../containers/limits.js';
import { hasOwn } from '../containers/read.js';
import { PatchError, type PatchErrorCode } from '../errors/patch-error.js';
import { PathError } from '../errors/path-error.js';
import { parsePointer } from '../path/parse-pointer.js';

const names = ['add', 'remove', 'replace', 'move', 'copy', 'test'] as const;

/** An operation that is well formed. */
export interface Operation {
  readonly op: (typeof names)[number];
  /** Its position in the patch. */
  readonly index: number;
  readonly path: readonly unknown[];
  /** Empty unless it is a `move` or a `copy`. */
  readonly from: readonly unknown[];
  /** Whether its path was a JSON Pointer. */
  readonly isPointer: boolean;
  /** The operation as it was given. */
  readonly given: Members;
}

export function refuse(
  index: number,
  code: PatchErrorCode,
  problem: string,
  path: readonly unknown[] = [],
): never {
  throw new PatchError(`Operation ${index} of the patch: ${problem}`, { code, index, path });
}

/** Throws what a walk over a value threw, as the failure of the operation that has the value. */
export function blame(index: number, error: unknown): never {
  if (!(error instanceof PathError)) throw error;
  const code = error.code === 'syntax' ? 'malformed' : (error.code as PatchErrorCode);
  refuse(index, code, error.message, error.path);
}

function keysAt(given: Members, field: 'path' | 'from', index: number): readonly unknown[] {
  let path = hasOwn(given, field) ? given[field] : undefined;
  try {
    if (typeof path === 'string') path = parsePointer(path);
  } catch (error) {
    blame(index, error);
  }
  if (!Array.isArray(path)) {
    refuse(
      index,
      'malformed',
      `"${field}" must be a JSON Pointer or an array of keys, but is ${describe(path)}.`,
    );
  }
  if (path.length > maxDepth + 1)
    refuse(index, 'too-deep', `"${field}" has more than ${maxDepth} levels.`, path);
  return path;
}

function operationOf(item: unknown, index: number): Operation {
  if (typeof item !== 'object' || !item) {
    refuse(index, 'malformed', `It must be an object, but is ${describe(item)}.`);
  }
  const given = item as Members;
  const op = (hasOwn(given, 'op') ? given.op : undefined) as Operation['op'];
  if (!names.includes(op)) refuse(index, 'malformed', `"op" must be one of ${names.join(', ')}.`);
  const path = keysAt(given, 'path', index);
  const hasSource = op === 'move' || op === 'copy';
  if (!hasSource && op !== 'remove' && !hasOwn(given, 'value')) {
    refuse(index, 'malformed', `"${op}" needs a "value".`, path);
  }
  const from = hasSource ? keysAt(given, 'from', index) : [];
  return { op, index, path, from, isPointer: typeof given.path === 'string', given };
}

/** Goes through a patch in any of the forms that we take. Each operation is read only when it is reached. */
export function mapOperations<Result>(
  patch: unknown,
  convert: (operation: Operation) => Result,
): Result[] {
  if (!Array.isArray(patch)) {
    const message = `A patch must be an array of operations, but is ${describe(patch)}.`;
    throw new PatchError(message, { code: 'malformed', index: -1, path: [] });
  }
  const results: Result[] = [];
  for (let index = 0; index < patch.length; index++) {
    results.push(convert(operationOf(patch[index], index)));
  }
  return results;
}
