import type { Race } from '../race.js';
import { digAllArrays, digEntries, updateArrays } from './arrays.js';
import { insert, move, where } from './board.js';
import { applyPatch, diffAfterSet, diffEdited, diffNext, equal } from './changes.js';
import { completion } from './completion.js';
import { digest, fingerprint } from './content.js';
import { counting } from './counting.js';
import { dig, get, has, set } from './keys.js';
import { pickColumn, removeRows, removeRowsInPlace } from './lists.js';
import {
  deepRead,
  deepRemove,
  deepSet,
  deepUpdate,
  flatten,
  omit,
  omitKeys,
  pick,
  pickKeys,
  unflatten,
} from './many.js';
import {
  byIndex,
  concat,
  merge,
  mergeAll,
  mergeInPlace,
  mergeWith,
  override,
  ruleTree,
} from './merge.js';
import { digAllRecords, updateRecords } from './records.js';
import { formatPath, parsePath } from './text.js';
import {
  append,
  prepend,
  remove,
  removeInPlace,
  setInPlace,
  update,
  updateInPlace,
} from './writes.js';

export const races: Race[] = [
  dig,
  get,
  has,
  digAllArrays,
  digAllRecords,
  digEntries,
  deepRead,
  set,
  update,
  remove,
  append,
  prepend,
  insert,
  move,
  where,
  removeRows,
  updateArrays,
  updateRecords,
  deepSet,
  deepUpdate,
  deepRemove,
  setInPlace,
  updateInPlace,
  removeInPlace,
  removeRowsInPlace,
  mergeInPlace,
  merge,
  mergeWith,
  ruleTree,
  concat,
  byIndex,
  override,
  mergeAll,
  pick,
  pickKeys,
  pickColumn,
  omit,
  omitKeys,
  flatten,
  unflatten,
  parsePath,
  formatPath,
  counting,
  fingerprint,
  digest,
  equal,
  diffEdited,
  diffNext,
  diffAfterSet,
  applyPatch,
  completion,
];
