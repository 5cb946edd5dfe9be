// Forty objects that each hold the next twice are a trillion values to a walker. An allowance keeps
// a walk linear in the containers that are really there, without remembering every one of them.

/** How many values any walk may visit. */
const granted = 1e7;
/** While this much is left, nothing is remembered, so ordinary calls pay for one subtraction. */
const reserve = 9e6;
/** How many times its own size a container earns when it is first met. */
const earnings = 100;
/** What a container costs beside its children, counted in values. */
const overhead = 10;

/** What a key costs that is put in a new table, counted in values. It takes memory as well as time. */
export const copyCost = 4;

/** How much more a walk may visit. */
export interface Allowance {
  values: number;
  seen: Set<object> | undefined;
}

/** The allowance of a walk. Each input earns as a new container does, even if it is listed twice. */
export function newAllowance(inputCount = 1): Allowance {
  return { values: granted + inputCount * overhead * earnings, seen: undefined };
}

/**
 * Pays for a visit to a container of `size` children. Gives `false` if the walk is a long one and
 * has been there before, so data with no shared parts always gets `true`.
 */
export function spendAboveReserve(allowance: Allowance, container: object, size: number): boolean {
  const cost = size + overhead;
  allowance.values -= cost;
  if (allowance.values >= reserve) return true;
  const seen = (allowance.seen ??= new Set());
  if (seen.has(container)) return false;
  seen.add(container);
  allowance.values += cost * earnings;
  return true;
}

/** Pays for a visit, from the reserve if need be. Gives `false` once that is gone too. */
export function spend(allowance: Allowance, container: object, size: number): boolean {
  return spendAboveReserve(allowance, container, size) || allowance.values >= 0;
}
