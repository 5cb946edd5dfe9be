import {
  append,
  dig,
  digAll,
  digEntries,
  get,
  matchBy,
  merge,
  omit,
  pick,
  put,
  set,
  setInPlace,
  update,
  updateInPlace,
  type Updater,
  type ValidPath,
} from 'digwell';
import { expectType } from 'tsd';
import { some, state, type State } from '../fixtures.js';

// The functions keep their types when they are wrapped, as for logging or memoising.
declare function wrap<Given extends unknown[], Result>(
  call: (...given: Given) => Result,
): (...given: Given) => Result;

expectType<string>(wrap(get)(state, 'user.name'));
expectType<State>(wrap(set)(state, 'user.name', 'Bo'));
expectType<State>(wrap(update)(state, 'user.name', (name) => name.trim()));
// @ts-expect-error
wrap(set)(state, 'user.nmae', 'Bo');

export const loggedGet: typeof get = (...given) => get(...given);
export const loggedSet: typeof set = (...given) => set(...given);
export const loggedMerge: typeof merge = (...given) => merge(...given);
export const namedMerge: typeof merge = (left, right, ...more) => merge(left, right, ...more);
export const loggedDig: typeof dig = (data, ...path) => dig(data, ...path);
export const loggedPick: typeof pick = (data, ...paths) => pick(data, ...paths);
export const wrappedPick: typeof pick = wrap(pick);
export const wrappedOmit: typeof omit = wrap(omit);
export const wrappedMatchBy: typeof matchBy = wrap(matchBy);
export const loggedMatchBy: typeof matchBy = (...given) => matchBy(...given);
// A wrapper need not take the last, optional argument.
export const plainGet: typeof get = (data, path) => get(data, path);
export const plainSet: typeof set = (data, path, value) => set(data, path, value);
export const plainUpdate: typeof update = (data, path, updater) => update(data, path, updater);
export const plainSetInPlace: typeof setInPlace = (data, path, value) =>
  setInPlace(data, path, value);
export const plainUpdateInPlace: typeof updateInPlace = (data, path, updater) =>
  updateInPlace(data, path, updater);
export const wholeSet: typeof set = (data, path, value, options) => set(data, path, value, options);

// It may keep the result before it returns it.
declare function log(result: unknown): void;
export const keptDig: typeof dig = (data, ...path) => {
  const result = dig(data, ...path);
  log(result);
  return result;
};
export const keptDigAll: typeof digAll = (data, ...path) => {
  const result = digAll(data, ...path);
  log(result);
  return result;
};
export const keptDigEntries: typeof digEntries = (data, ...path) => {
  const result = digEntries(data, ...path);
  log(result);
  return result;
};
export const keptSet: typeof set = (...given) => {
  const result = set(...given);
  log(result);
  return result;
};
export const keptPut: typeof put = (...given) => {
  const result = put(...given);
  log(result);
  return result;
};
export const keptUpdate: typeof update = (data, path, updater) => {
  const result = update(data, path, updater);
  log(result);
  return result;
};
export const keptAppend: typeof append = (...given) => {
  const result = append(...given);
  log(result);
  return result;
};
export const keptMerge: typeof merge = (left, right, ...more) => {
  const result = merge(left, right, ...more);
  log(result);
  return result;
};
export const listedOmit: typeof omit = (data, ...paths) => {
  log(paths.map((path) => (typeof path === 'string' ? path.trim() : path)));
  return omit(data, ...paths);
};
// @ts-expect-error
export const noDig: typeof dig = (data) => data;

export const change = <Data, const Path extends string>(
  data: Data,
  path: ValidPath<Data, Path, 'set'>,
  updater: Updater<Data, Path>,
) => update<Data, Path>(data, path, updater);

export const mergedIf = <Data extends object>(
  flag: boolean,
  data: Data,
  changes: Partial<Data>,
): Data => (flag ? merge(data, changes) : data);
expectType<State>(some<boolean>() ? merge(state, { user: { name: 'Bo' } }) : state);
