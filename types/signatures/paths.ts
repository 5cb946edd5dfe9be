import type { OtherPath } from './path-parameter.js';
import type { PathArgument } from './valid-path.js';

/**
 * The arguments of `pick` and `omit`. Each is inferred, checked and completed as the path of `get` is.
 * If `Paths` were constrained to arrays here, the compiler would not infer a path segment by segment.
 */
export type PathArguments<Data, Paths, Called> = {
  [Index in keyof Paths]:
    PathArgument<Data, Paths[Index], 'read'> | OtherPath<Data, Paths[Index], 'read', Called>;
};
