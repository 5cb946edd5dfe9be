import type { Rewrite } from './rewrite.js';
import type { WriteStep } from './step.js';
import type { RemovesRequired } from './without.js';

/** Without the key if it was required, else `Data` itself. */
export type AfterRemoval<Data, Path> = Path extends unknown
  ? true extends RemovesRequiredAt<Data, Path>
    ? Rewrite<Data, Path, { action: 'remove'; value: never; creates: false }>
    : Data
  : never;

type RemovesRequiredAt<Node, Path> = Path extends readonly [infer Segment, ...infer Rest]
  ? Rest extends []
    ? RemovesRequired<Node, Segment>
    : RemovesRequiredAt<WriteStep<Node, Segment>, Rest>
  : // A path known only at run time may remove anything.
    true;
