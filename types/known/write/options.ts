import type { IsAssignable } from '../../checker/generic.js';
import type { LeftOut } from '../../checker/inference.js';

/** The last argument of `set` and `update`. */
interface WriteOptions {
  /**
   * What to do where the write's parent is missing, or for `update` its value: `'create'` it, which
   * is the default, `'skip'` that match, or `'throw'` a `PathError`.
   */
  ifMissing?: 'create' | 'skip' | 'throw' | undefined;
}

export type GivenOptions = WriteOptions | LeftOut;

/** The last parameter of a write. The conditional is for the editor to show, and takes no inference. */
export type OptionsList<Options> = [
  options: Options | ([Options] extends [unknown] ? WriteOptions : never) | LeftOut,
];

/** Whether a write with these options creates what is missing; `boolean` if it may. */
export type CreatesMissing<Options, Called> =
  IsAssignable<Options, { ifMissing: 'skip' | 'throw' }, Called> extends true
    ? false
    : IsAssignable<Options, { ifMissing?: 'create' | undefined } | LeftOut, Called> extends true
      ? true
      : // Options that are wrong give way to their constraint. They have their own error.
        IsAssignable<GivenOptions, Options, Called> extends true
        ? false
        : boolean;
