import type { IsAssignable } from '../checker/generic.js';
import type { Optional } from '../checker/inference.js';

/** The last argument of `set` and `update`. */
// An alias, since a user's declarations can spell that out.
export type WriteOptions = {
  /**
   * What to do where the write's parent is missing, or for `update` its value: `'create'` it, which
   * is the default, `'skip'` that match, or `'throw'` a `PathError`. `'force'` creates it whatever it
   * takes: it replaces a primitive, fills a gap in an array, and stores `undefined`.
   */
  ifMissing?: 'create' | 'force' | 'skip' | 'throw' | undefined;
};

/** The conditional is for the editor to show, and takes no inference. */
export type GivenOptions<Options> = Options | ([Options] extends [unknown] ? WriteOptions : never);

/** Whether a write with these options creates what is missing; `boolean` if it may. */
export type CreatesMissing<Options, Called> =
  IsAssignable<
    Options,
    Optional<{ ifMissing?: 'create' | 'force' | undefined }>,
    Called
  > extends true
    ? true
    : IsAssignable<Options, { ifMissing: 'skip' | 'throw' }, Called> extends true
      ? false
      : // Options that are wrong give way to their constraint. They have their own error.
        IsAssignable<Optional<WriteOptions>, Options, Called> extends true
        ? false
        : boolean;

/** What a path is for, once the options of its call are known. */
export type UseWith<Use, Options, Called> =
  CreatesMissing<Options, Called> extends false
    ? Use extends 'set'
      ? 'setExisting'
      : 'setExistingInPlace'
    : Use;
