import { tagOf } from '../containers/kind.js';

/** Whether a value is the error of this name, from any installed copy and release of digwell. */
export function isErrorOfAnyCopy(value: unknown, name: string): boolean {
  if (tagOf(value) !== 'Error') return false;
  const error = value as { name: unknown; code?: unknown; path?: unknown };
  return error.name === name && typeof error.code === 'string' && Array.isArray(error.path);
}
