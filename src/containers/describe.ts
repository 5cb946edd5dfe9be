import { tagOf } from './kind.js';

/** Says what sort of value this is, for a message, without giving the value away: `a Date`. */
export function describe(value: unknown): string {
  if (value === undefined || value === null) return String(value);
  const name = typeof value === 'object' ? tagOf(value) : typeof value;
  if (name === 'Object' || name === 'Array') return `an ${name.toLowerCase()}`;
  return `${/^[AEIO]/.test(name) ? 'an' : 'a'} ${name}`;
}
