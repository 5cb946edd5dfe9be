import type { AnyArray } from '../../base/kinds.js';
import type { HasUnchecked } from '../../base/run-time-path.js';
import type { Rewrite } from './rewrite.js';
import type { WriteSteps } from './step.js';
import type { RemovesRequired } from './without.js';

/** Without the key if it was required, else `Data` itself. */
export type AfterRemoval<Data, Path> = Path extends AnyArray
  ? // A path known only at run time may remove anything.
    true extends (
      Path extends readonly [...infer Way, infer Last]
        ? number extends Path['length']
          ? true
          : RemovesRequired<WriteSteps<Data, Way>, Last>
        : true
    )
    ? HasUnchecked<Path> extends true
      ? Data
      : Rewrite<Data, Path, { action: 'remove'; value: never; creates: false }>
    : Data
  : never;
