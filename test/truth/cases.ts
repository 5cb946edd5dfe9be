import { PathError } from 'digwell';
import { untyped } from '../support/untyped.js';
import type { Dice } from './dice.js';
import { keyStep, missesTrustedKey, routeIn, type Route } from './routes.js';
import {
  anyShape,
  containerShape,
  membersOf,
  nothing,
  objectShape,
  typeOf,
  valueOf,
  type Shape,
} from './shapes.js';

/** One call on `data` and `value` of the given types, and what it really did on several of them. */
export interface Case {
  data: string;
  value: string;
  /** The path as source text. */
  path: string;
  options?: Options;
  /** Whether the call is made inside a function, through a type parameter. */
  isGeneric?: boolean;
  /** Whether the contract says that the call compiles. If not, it need only be true where it does. */
  valid: boolean;
  runs: Run[];
}

export interface Run {
  data: unknown;
  value: unknown;
  result: unknown;
  /** What the updater was given. */
  seen: unknown[];
}

/** The options of a write that invents nothing. */
export type Options = [] | [{ ifMissing: 'skip' | 'throw' }];

type Call = (
  data: unknown,
  path: unknown[],
  value: unknown,
  seen: unknown[],
  options: Options,
) => unknown;

const calls = {
  dig: (data, path) => untyped.dig(data, ...path),
  digEntries: (data, path) => untyped.digEntries(data, ...path),
  has: (data, path) => (untyped.has(data, ...path) ? { yes: data } : { no: data }),
  set: (data, path, value, _, options) => untyped.set(data, path, value, ...options),
  put: (data, path, value) => untyped.put(data, path, value),
  update: (data, path, value, seen, options) =>
    untyped.update(data, path, (current: unknown) => (seen.push(current), value), ...options),
  updateInPlace: (data, path, value, seen, options) =>
    untyped.updateInPlace(
      structuredClone(data),
      path,
      (current: unknown) => (seen.push(current), value),
      ...options,
    ),
  remove: (data, path) => untyped.remove(data, path),
  append: (data, path, value) => untyped.append(data, path, value),
  setInPlace: (data, path, value, _, options) =>
    untyped.setInPlace(structuredClone(data), path, value, ...options),
  removeInPlace: (data, path) => untyped.removeInPlace(structuredClone(data), path),
} satisfies Record<string, Call>;

export type PathFunction = keyof typeof calls;
export const functions = [...(Object.keys(calls) as PathFunction[]), 'merge'] as const;

const runsPerCase = 4;

export function runOf(
  name: PathFunction,
  data: unknown,
  path: unknown[],
  value: unknown,
  options: Options = [],
): Run {
  const seen: unknown[] = [];
  return { data, value, result: calls[name](data, path, value, seen, options), seen };
}

function mergeCase(dice: Dice, exact: boolean): Case {
  const [left, right] = [objectShape(dice, 3), objectShape(dice, 3)];
  const runs = Array.from({ length: runsPerCase }, () => {
    const [data, value] = [valueOf(left, dice, exact), valueOf(right, dice, exact)];
    return { data, value, result: untyped.merge(data, value), seen: [] };
  });
  return { data: typeOf(left), value: typeOf(right), path: '', valid: true, runs };
}

/** Lets `put` go to keys that the type does not have. */
function branchOff(route: Route, dice: Dice): void {
  const members = route.ends.flatMap(membersOf);
  if (!members.every((member) => member.kind === 'object' || member === nothing)) return;
  const keys = dice.pick([['z'], ['z', 'y'], ['z', 0], ['z', 0, 'y']]);
  route.steps.push(...keys.map((key) => keyStep(key)));
}

/** What fits the first place at the end of a route: its value, or for `append` an item of it. */
function fitting(name: PathFunction, { ends }: Route): Shape | undefined {
  const members = membersOf(ends[0] as Shape).filter((member) => member !== nothing);
  if (name !== 'append') return { kind: 'union', members };
  const list = members.find(({ kind }) => kind === 'array' || kind === 'set');
  return list && 'item' in list ? list.item : undefined;
}

function isValid(name: PathFunction, route: Route, fitsAll: boolean): boolean {
  if (name === 'dig' || name === 'digEntries' || name === 'has') return true;
  // Whether a write keeps the type is what is under test, so none in place is known to be valid.
  if (name.endsWith('InPlace') || !route.writable) return false;
  if (name === 'append') return fitsAll && route.ends.every(({ kind }) => kind === 'array');
  return name !== 'set' || fitsAll;
}

export function pathCase(
  name: PathFunction,
  dice: Dice,
  exact: boolean,
  options: Options = [],
): Case {
  const shape = containerShape(dice, 2 + dice.below(2));
  const route = routeIn(shape, dice, !options.length);
  const declared = fitting(name, route);
  if (!declared) return pathCase(name, dice, exact, options);

  const fits = dice.chance(name === 'put' || name === 'update' ? 0.3 : 0.8);
  const fitsAll = fits && new Set(route.ends.map(typeOf)).size === 1;
  let written = fits ? declared : anyShape(dice, 1);
  // The compiler itself lets any record pass for an object whose members are all optional.
  while (!fitsAll && typeOf(written).includes('Record')) written = anyShape(dice, 1);
  if (name === 'put' && dice.chance(0.6)) branchOff(route, dice);

  const { steps } = route;
  const path = steps.map((step) => step.segment);
  // The stated limit: without `ifMissing`, a write trusts a key into a record, array or Map to find its entry.
  const overwrites = name === 'set' || name === 'put' || name === 'setInPlace';
  const buildsOn = name.startsWith('update') || name === 'append';
  const trusting = buildsOn ? steps.length : overwrites ? steps.length - 1 : 0;

  const runs: Run[] = [];
  for (let count = 0; count < runsPerCase; count++) {
    const [data, value] = [valueOf(shape, dice, exact), valueOf(written, dice, exact)];
    if (!options.length && missesTrustedKey(data, steps, trusting)) continue;
    try {
      runs.push(runOf(name, data, path, value, options));
    } catch (error) {
      // A refused write has no result that a type could be wrong about.
      if (!(error instanceof PathError)) throw error;
    }
  }

  const source = steps.map((step) => step.source).join(', ');
  const valid = isValid(name, route, fitsAll);
  return { data: typeOf(shape), value: typeOf(written), path: source, options, valid, runs };
}

export function caseOf(name: PathFunction | 'merge', dice: Dice, exact: boolean): Case {
  return name === 'merge' ? mergeCase(dice, exact) : pathCase(name, dice, exact);
}
