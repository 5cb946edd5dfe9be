export { dig } from './read/dig.js';
export { digAll } from './read/dig-all.js';
export { digEntries } from './read/dig-entries.js';
export { digOrThrow } from './read/dig-or-throw.js';
export { get } from './read/get.js';
export { has } from './read/has.js';

export { append } from './write/append.js';
export { appendInPlace } from './write/append-in-place.js';
export { insert } from './write/insert.js';
export { move } from './write/move.js';
export { prepend } from './write/prepend.js';
export { prependInPlace } from './write/prepend-in-place.js';
export { put } from './write/put.js';
export { remove } from './write/remove.js';
export { removeInPlace } from './write/remove-in-place.js';
export { set } from './write/set.js';
export { setInPlace } from './write/set-in-place.js';
export { update } from './write/update.js';
export { updateInPlace } from './write/update-in-place.js';

export { formatPath } from './path/format-path.js';
export { formatPointer } from './path/format-pointer.js';
export { parsePath } from './path/parse-path.js';
export { parsePointer } from './path/parse-pointer.js';
export { deep, each, oneOf } from './path/selectors.js';
export { where } from './path/where.js';
export { unchecked } from './path/unchecked.js';

export { drop } from './merge/drop.js';
export { merge } from './merge/merge.js';
export { mergeAll } from './merge/merge-all.js';
export { mergeInPlace } from './merge/merge-in-place.js';
export { mergeWith } from './merge/merge-with.js';
export { override } from './merge/override.js';
export { byIndex } from './merge/resolvers/by-index.js';
export { collect } from './merge/resolvers/collect.js';
export { concat } from './merge/resolvers/concat.js';
export { keepLeft } from './merge/resolvers/keep-left.js';
export { keepRight } from './merge/resolvers/keep-right.js';
export { matchBy } from './merge/resolvers/match-by.js';
export { rejectConflicts } from './merge/resolvers/reject-conflicts.js';
export { sum } from './merge/resolvers/sum.js';
export { union } from './merge/resolvers/union.js';

export { applyPatch } from './diff/apply-patch.js';
export { changesAt } from './diff/changes-at.js';
export { diff } from './diff/diff.js';
export { equal } from './diff/equal.js';
export { invertPatch } from './diff/invert-patch.js';
export { mergePatch } from './diff/merge-patch.js';
export { toJsonPatch } from './diff/to-json-patch.js';
export { toMergePatch } from './diff/to-merge-patch.js';

export { DefaultMap } from './maps/default-map.js';
export { digest } from './maps/digest.js';
export { fingerprint } from './maps/fingerprint.js';
export { ValueMap } from './maps/value-map.js';

export { flatten } from './reshape/flatten.js';
export { nest } from './reshape/nest.js';
export { omit } from './reshape/omit.js';
export { pick } from './reshape/pick.js';
export { toColumns } from './reshape/to-columns.js';
export { toRows } from './reshape/to-rows.js';
export { unflatten } from './reshape/unflatten.js';

export { MergeError, type MergeErrorCode } from './errors/merge-error.js';
export { PatchError, type PatchErrorCode } from './errors/patch-error.js';
export { PathError, type PathErrorCode } from './errors/path-error.js';

export type { ChangeAt } from '../types/api/diff.js';
export type { Merge } from '../types/api/merge.js';
export type { Overrides } from '../types/api/overrides.js';
export type { ValidPath } from '../types/api/path.js';
export type { PathsOf } from '../types/api/paths-of.js';
export type { Omitted, Picked } from '../types/api/picked.js';
export type { Put } from '../types/api/put.js';
export type { Dig } from '../types/api/read.js';
export type { Updater } from '../types/api/updater.js';
export type { ValueAt } from '../types/api/value.js';
export type { Remove } from '../types/api/write.js';
export type { MergePatch } from '../types/known/diff/merge-patch.js';
export type { Change, JsonPatch, Patch } from '../types/known/diff/patch.js';
export type { Flattened } from '../types/known/reshape/flattened.js';

// A user's declaration file has to name these when it exports a result.
export type { MergeAll } from '../types/api/merge.js';
export type { DigEntry } from '../types/api/read.js';
export type { Where, WhereMatch } from '../types/api/where.js';
export type { SetResult, UpdateResult } from '../types/api/write.js';
export type { ParsePath } from '../types/base/parse-path.js';
export type { MergePatched, ToMergePatch } from '../types/known/diff/merge-patch.js';
export type { ByIndex, MatchBy } from '../types/known/merge/resolvers.js';
export type { Nested } from '../types/known/reshape/nest.js';
export type { Unflattened } from '../types/known/reshape/unflattened.js';
export type { ThroughDeep } from '../types/known/search/objects.js';
export type { DeepOptional } from '../types/known/search/unchecked.js';
export type { OneOf } from './path/selectors.js';
export type { Unchecked } from './path/unchecked.js';

// And these when it exports a wrapped function, as in `export const timedSet = timed(set)`.
// The compiler spells out a type that it cannot name, and for some of these that would never end.
export type { CheckedHow } from '../types/api/checked-rules.js';
export type { MergePatchFor } from '../types/api/diff.js';
export type { InputsFor, MergeResult, MergeWithResult } from '../types/api/merge.js';
export type { FitsMoved, MoveResult } from '../types/api/move.js';
export type { PathFor, SegmentsFor } from '../types/api/path.js';
export type { PathsFor } from '../types/api/paths.js';
export type { ReshapeResult } from '../types/api/picked.js';
export type { ReadResult } from '../types/api/read.js';
export type { ElementHow, HowFor } from '../types/api/rules.js';
export type { UpdaterFor } from '../types/api/updater.js';
export type { ItemFor, ValueFor } from '../types/api/value.js';
export type { WriteResult } from '../types/api/write.js';
export type { LayerWithDrops } from '../types/known/merge/drops.js';
