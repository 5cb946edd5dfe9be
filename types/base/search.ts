import type { Same } from './same.js';
import type { Deep } from './selectors.js';

/** Whether a path has `deep` in it. The first test is the quick one, which `unknown` passes too. */
export type HasDeep<Path> = Deep extends Path[number & keyof Path] ? IsDeepAmong<Path> : false;

type IsDeepAmong<Path> = Path extends readonly [infer Segment, ...infer Rest]
  ? Same<Segment, Deep> extends true
    ? true
    : IsDeepAmong<Rest>
  : false;
