import type { IsAssignable, IsIdentical } from '../checker/generic.js';
import type { Problem } from '../checker/problem.js';
import type { KnownDig } from '../read/dig.js';
import type { OtherPath } from './path-parameter.js';
import type { PathArgument } from './valid-path.js';

/**
 * The arguments of `pick` and `omit`. Each is inferred, checked and completed as the path of `get` is.
 * If `Paths` were constrained to arrays here, the compiler would not infer a path segment by segment.
 */
export type PathArguments<Data, Paths, Called> = {
  [Index in keyof Paths]: IsListOfKeys<Data, Paths[Index], Called> extends true
    ? Problem<'An array is one path: pass each key as an argument of its own'>
    : PathArgument<Data, Paths[Index], 'read'> | OtherPath<Data, Paths[Index], 'read', Called>;
};

/** Whether a wrong path is a list of the data's own keys, as lodash takes them. */
type IsListOfKeys<Data, Path, Called> =
  IsAssignable<Path, readonly [keyof Data, keyof Data, ...(keyof Data)[]], Called> extends true
    ? IsIdentical<KnownDig<Data, Path>, undefined, Called>
    : false;
