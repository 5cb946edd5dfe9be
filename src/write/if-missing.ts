import { choiceIn } from '../errors/choice-in.js';

const choices = ['create', 'force', 'skip', 'throw'] as const;

/** What a write does where the place that it needs is not there. */
export type IfMissing = (typeof choices)[number];

/**
 * The choice that a write's fourth argument makes. A call with more arguments than that comes from
 * the likes of `map` and `forEach`, which pass an index and an array, not options.
 */
export function ifMissingOf(lastArguments: readonly unknown[]): IfMissing {
  return lastArguments.length === 1 ? choiceIn(lastArguments[0], 'ifMissing', choices) : 'create';
}

/** Whether a write makes what is missing. */
export function creates(ifMissing: IfMissing): boolean {
  return ifMissing === 'create' || ifMissing === 'force';
}
