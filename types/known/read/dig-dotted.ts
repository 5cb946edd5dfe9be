import type { Unchecked } from '../../../src/path/unchecked.js';
import type { Cached } from '../../base/cached.js';
import type { KeyOf, SegmentsOf } from '../../base/parse-path.js';
import type { Child } from './child.js';
import type { KnownDig } from './dig.js';

// A list of segments is most of what a string path costs, which counts where a path is a union of
// thousands of message keys. Text that is only names with dots between is read without one.

/** Whether text is well-formed and has no brackets, as `user.name` and `rows.0`. */
export type IsDotted<Text> = Text extends
  Unchecked | '' | `.${string}` | `${string}.` | `${string}${'..' | '[' | ']'}${string}`
  ? false
  : string extends Text
    ? false
    : true;

/** What a read gives for text that `IsDotted`. */
export type DigDotted<Node, Text> = Text extends `${infer Name}.${infer Rest}`
  ? DigDotted<Child<Node, KeyOf<Name>>, Rest>
  : Child<Node, KeyOf<Text>>;

/** `KnownDig` for a path in either form. */
export type KnownRead<Data, Path> = Path extends string
  ? IsDotted<Path> extends true
    ? Cached<DigDotted<Data, Path>>
    : Cached<KnownDig<Data, SegmentsOf<Path>>>
  : Cached<KnownDig<Data, Path>>;
