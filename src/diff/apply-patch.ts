import type { AnyPatch } from '../../types/api/diff.js';
import type { Patch } from '../../types/known/diff/patch.js';
import { applyOperations } from './apply.js';

/**
 * Applies a patch from {@link diff}, and gives new data that shares all that is untouched.
 * It is all or nothing: an operation that fails is a {@link PatchError}.
 *
 * @param data - The data that the patch was made for. It is not changed.
 * @param patch - The changes, in order.
 *
 * @example
 * ```ts
 * const before = { tags: ['a'] };
 * applyPatch(before, diff(before, { tags: ['a', 'b'] })); // => { tags: ['a', 'b'] }
 * ```
 */
export function applyPatch<Data>(data: NoInfer<Data>, patch: Patch<Data>): Data;
/**
 * Applies a JSON Patch (RFC 6902) or immer's patches, and gives new data that shares all that is
 * untouched. Such a patch may write anything, so the result is `unknown`. It is all or nothing: an
 * operation that is malformed or fails is a {@link PatchError}.
 *
 * @param data - The data to patch. It is not changed.
 * @param patch - The operations, in order. They are checked, so they may come from outside.
 *
 * @example
 * ```ts
 * applyPatch({ tags: ['a'] }, [{ op: 'add', path: '/tags/-', value: 'b' }]); // => { tags: ['a', 'b'] }
 * ```
 */
export function applyPatch<Given>(data: unknown, patch: AnyPatch<Given>): unknown;
export function applyPatch(data: unknown, patch: unknown): unknown {
  return applyOperations(data, patch);
}
