export { applyPatch } from './apply-patch.js';
export { changesAt } from './changes-at.js';
export { diff } from './diff.js';
export { equal } from './equal.js';
export { invertPatch } from './invert-patch.js';
export { mergePatch } from './merge-patch.js';
export { toJsonPatch } from './to-json-patch.js';
export { toMergePatch } from './to-merge-patch.js';

export { PatchError, type PatchErrorCode } from '../errors/patch-error.js';

export type { ChangeAt } from '../../types/api/diff.js';
export type { MergePatch } from '../../types/known/diff/merge-patch.js';
export type { Change, JsonPatch, Patch } from '../../types/known/diff/patch.js';

// A user's declaration file has to name these when it exports a generic result or a wrapped function.
export type { MergePatchFor } from '../../types/api/diff.js';
export type { MergePatched, ToMergePatch } from '../../types/known/diff/merge-patch.js';
