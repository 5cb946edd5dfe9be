import { starAdvice, strayStar } from '../read/slips.js';
import { creates } from './if-missing.js';
import { refuse } from './refuse.js';
import type { Write } from './write.js';

/** Refuses a `*` that was meant as a wildcard: a write at `users.*.password` would leave every password there. */
export function checkStars(write: Write, text: string): void {
  const { data, path, operation } = write;
  const at = strayStar(data, text, path);
  // A last `*` is a usual key in rules and routes, and the write that adds it shows in the result.
  if (at < 0 || (at === path.length - 1 && creates(operation.ifMissing))) return;
  refuse(write, at, 'invalid-path', `there is none. ${starAdvice}`);
}
