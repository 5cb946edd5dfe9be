/**
 * What else is known of a place: that one side may be absent (never both), or that `many` values
 * of these types meet there, not just two.
 */
export type Circumstance = 'no-left' | 'no-right' | 'many';

/**
 * Set during a trial merge, which only asks whether the left's type survives. If it does, the
 * result is that very type, and a hover shows its name.
 */
export type TrialDepth = [depth: number, parent: unknown] | false;

/** A trial's answer for a container whose type does not survive. */
export interface Changed {
  readonly 'digwell.changed': true;
}
