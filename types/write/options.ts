import type { IsAssignable } from '../checker/generic.js';

/** The last argument of `set` and `update`. */
export interface WriteOptions {
  /**
   * What to do where the write's parent is missing, or for `update` its value: `'create'` it, which
   * is the default, `'skip'` that match, or `'throw'` a `PathError`.
   */
  ifMissing?: 'create' | 'skip' | 'throw' | undefined;
}

/** The options as a list, since an optional parameter would hide an `undefined` in their type. */
export type OptionsList = [options?: WriteOptions | undefined];

/** Whether a write with these options creates what is missing; `boolean` if it may. */
export type CreatesMissing<Options, Called> =
  IsAssignable<Options, [{ ifMissing: 'skip' | 'throw' }], Called> extends true
    ? false
    : IsAssignable<
          Options,
          [({ ifMissing?: 'create' | undefined } | undefined)?],
          Called
        > extends true
      ? true
      : boolean;
