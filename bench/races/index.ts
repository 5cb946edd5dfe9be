import type { Race } from '../race.js';
import { digAllArrays, updateArrays } from './arrays.js';
import { completion } from './completion.js';
import { digest, fingerprint } from './content.js';
import { counting } from './counting.js';
import { dig, get, set } from './keys.js';
import { merge, mergeAll, mergeWith, override, ruleTree } from './merge.js';
import { digAllRecords, updateRecords } from './records.js';
import { append, remove, setInPlace, update } from './writes.js';

export const races: Race[] = [
  dig,
  get,
  set,
  setInPlace,
  update,
  remove,
  append,
  merge,
  mergeWith,
  ruleTree,
  override,
  mergeAll,
  digAllArrays,
  digAllRecords,
  updateArrays,
  updateRecords,
  counting,
  fingerprint,
  digest,
  completion,
];
