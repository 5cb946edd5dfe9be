import { picked } from './picked.js';

/** Keeps only the places that the paths name, and the way to them. */
export function pick(data: unknown, ...paths: unknown[]): unknown {
  return picked(data, paths);
}
