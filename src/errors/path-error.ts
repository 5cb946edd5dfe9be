import { isErrorOfAnyCopy } from './any-copy.js';

/** Why a {@link PathError} was thrown. Later releases may add codes. */
export type PathErrorCode =
  | 'missing'
  | 'not-container'
  | 'not-list'
  | 'invalid-key'
  | 'invalid-path'
  | 'out-of-range'
  | 'ambiguous-parent'
  | 'not-copyable'
  | 'read-only'
  | 'syntax'
  | 'too-deep'
  | 'too-large'
  | 'cycle'
  | 'unsupported-value'
  | 'key-collision'
  | 'unequal-lengths';

/**
 * Thrown when something is wrong at one place in the data. The data is left as it was, and the
 * message names keys but never values.
 *
 * @example
 * ```ts
 * const user: { email?: string } = {};
 * digOrThrow(user, 'email'); // throws PathError: No key "email" at the root.
 * ```
 */
export class PathError extends Error {
  override readonly name = 'PathError';
  /** What went wrong. Test this, not the message. */
  declare readonly code: PathErrorCode;
  /** The segments of the path. For malformed text, those before the fault. */
  declare readonly path: readonly unknown[];
  /** The index in `path` of the segment that failed, or `path.length` if it is the value there. */
  declare readonly at: number;
  /** For malformed text, the index of the offending character. */
  declare readonly position?: number;

  /**
   * @param message - What is wrong and where, for people to read.
   * @param details - The error's `code`, `path` and `at`, and for malformed text its `position`.
   */
  constructor(
    message: string,
    details: { code: PathErrorCode; path: readonly unknown[]; at: number; position?: number },
  ) {
    super(message);
    Object.assign(this, details, { path: [...details.path] });
  }

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return (
      super[Symbol.hasInstance](value) ||
      (this === PathError && isErrorOfAnyCopy(value, 'PathError'))
    );
  }
}
