import { PathError } from '../errors/path-error.js';
import { segmentsOf } from '../path/segments-of.js';
import { Plan } from './plan.js';
import { walk } from './walk.js';
import type { Operation } from './write.js';

/** Carries out all the changes that `prepare` plans, or none. */
export function allOrNothing(prepare: (plan: Plan) => void): void {
  const plan = new Plan();
  try {
    prepare(plan);
    plan.carryOut();
  } catch (error) {
    plan.undo();
    throw error;
  }
}

/** Makes a write in the data itself, at all its matches or at none. */
export function writeInPlace(data: unknown, path: unknown, operation: Operation): unknown {
  allOrNothing((plan) => {
    if (Object.is(walk(data, path, operation, plan), data)) return;
    throw new PathError(`Cannot replace the root in place. Use ${operation.name}.`, {
      code: 'invalid-path',
      path: segmentsOf(path),
      at: 0,
    });
  });
  return data;
}
