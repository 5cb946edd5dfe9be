import { isErrorOfAnyCopy } from './any-copy.js';

/** Why a {@link MergeError} was thrown. Later releases may add codes. */
export type MergeErrorCode = 'conflict' | 'too-deep' | 'too-large' | 'cycle';

/**
 * Thrown when a merge cannot go on at one place. The inputs are left as they were, and the
 * message names keys but never values.
 *
 * @example
 * ```ts
 * mergeWith({ db: { port: 1 } }, { db: { port: 2 } }, rejectConflicts);
 * // throws MergeError: Different values at db.port. Make them equal or add a rule.
 * ```
 */
export class MergeError extends Error {
  override readonly name = 'MergeError';
  /** What went wrong. Test this, not the message. */
  declare readonly code: MergeErrorCode;
  /** The keys from the root to the place. */
  declare readonly path: readonly unknown[];

  /**
   * @param message - What is wrong and where, for people to read.
   * @param details - The error's `code` and `path`.
   */
  constructor(message: string, details: { code: MergeErrorCode; path: readonly unknown[] }) {
    super(message);
    Object.assign(this, details, { path: [...details.path] });
  }

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return (
      super[Symbol.hasInstance](value) ||
      (this === MergeError && isErrorOfAnyCopy(value, 'MergeError'))
    );
  }
}
