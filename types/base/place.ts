import type { IsUnion } from 'type-fest';
import type { IsWideKey } from './keys.js';

/** Names the place that some segments lead to, for a compile error: `user.tags[0]`. */
export type PlaceOf<Path, Text extends string = ''> = Path extends readonly [
  infer Segment,
  ...infer Rest,
]
  ? PlaceOf<Rest, `${Text}${SegmentText<Segment, Text extends '' ? '' : '.'>}`>
  : Text extends ''
    ? 'The data'
    : Text;

type SegmentText<Segment, Dot extends string> = [Segment] extends [string | number]
  ? true extends IsWideKey<Segment> | IsUnion<Segment>
    ? '[*]'
    : Segment extends string
      ? `${Dot}${Segment}`
      : `[${Segment}]`
  : '[*]';
