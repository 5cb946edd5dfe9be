// The one bound on shared parts. Forty objects that each hold the next twice, as YAML anchors can,
// are a trillion values to a walker. So each walk has an allowance of steps, which only work on
// parts that it has met before can use up. A walk that remembers such parts anyway pays with
// `spendOnRepeat`. Any other pays for every container with `spend`, and a new one earns it more.

/** How many steps any walk may take. A step is about the work of reading one child. */
export const granted = 1e7;
/** While this much is left, nothing is remembered, so ordinary calls pay for one subtraction. */
const reserve = 9e6;
/** How many times its own cost a container earns when it is first met. */
const earnings = 100;

/** The steps that a container costs beside its children. */
export const containerCost = 10;
/** The steps that a key costs that is put in a new table. It takes memory as well as time. */
export const copyCost = 4;

/** How much more a walk may do. */
export interface Allowance {
  stepsLeft: number;
  seen: Set<object> | undefined;
}

/** The allowance of a walk. Each input earns as a new container does, even if it is listed twice. */
export function newAllowance(inputCount = 1): Allowance {
  return { stepsLeft: granted + inputCount * containerCost * earnings, seen: undefined };
}

/** Pays for work on a part that was met before. Gives `false` once the allowance is gone. */
export function spendOnRepeat(allowance: Allowance, steps: number): boolean {
  return (allowance.stepsLeft -= steps) >= 0;
}

/**
 * Pays for a visit to a container of `size` children. Gives `false` if the walk is a long one and
 * has been there before, so data with no shared parts always gets `true`.
 */
export function spendAboveReserve(allowance: Allowance, container: object, size: number): boolean {
  const cost = size + containerCost;
  allowance.stepsLeft -= cost;
  if (allowance.stepsLeft >= reserve) return true;
  const seen = (allowance.seen ??= new Set());
  if (seen.has(container)) return false;
  seen.add(container);
  allowance.stepsLeft += cost * earnings;
  return true;
}

/** Pays for a visit, from the reserve if need be. Gives `false` once that is gone too. */
export function spend(allowance: Allowance, container: object, size: number): boolean {
  return spendAboveReserve(allowance, container, size) || allowance.stepsLeft >= 0;
}
