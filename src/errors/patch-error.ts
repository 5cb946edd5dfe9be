import { isErrorOfAnyCopy } from './any-copy.js';

/** Why a {@link PatchError} was thrown. Later releases may add codes. */
export type PatchErrorCode =
  | 'malformed'
  | 'test-failed'
  | 'missing'
  | 'not-container'
  | 'invalid-key'
  | 'out-of-range'
  | 'not-copyable'
  | 'unsupported-value'
  | 'too-deep'
  | 'too-large'
  | 'cycle';

/**
 * Thrown when a patch is malformed, or one of its operations fails. The data is left as it was, and
 * the message names keys but never values.
 *
 * @example
 * ```ts
 * applyPatch({ a: 1 }, [{ op: 'remove', path: '/b' }]);
 * // throws PatchError: Operation 0 of the patch: No key "b" at the root.
 * ```
 */
export class PatchError extends Error {
  override readonly name = 'PatchError';
  /** What went wrong. Test this, not the message. */
  declare readonly code: PatchErrorCode;
  /** The position of the operation in the patch, from 0. It is -1 if the patch is no array. */
  declare readonly index: number;
  /** The keys of the path that failed. It is empty if the operation has no readable path. */
  declare readonly path: readonly unknown[];

  /**
   * @param message - What is wrong and where, for people to read.
   * @param details - The error's `code`, `index` and `path`.
   */
  constructor(
    message: string,
    details: { code: PatchErrorCode; index: number; path: readonly unknown[] },
  ) {
    super(message);
    Object.assign(this, details, { path: [...details.path] });
  }

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return (
      super[Symbol.hasInstance](value) ||
      (this === PatchError && isErrorOfAnyCopy(value, 'PatchError'))
    );
  }
}
