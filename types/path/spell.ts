import type { Replace } from 'type-fest';
import type { NextSegment } from './parse-path.js';

/** How a string key goes on from the text before it: after `Dot` if it can, and else quoted. */
export type Continuation<Name extends string, Dot extends string> =
  NextSegment<`.${Name}`> extends [Name, '']
    ? `${Dot}${Name}`
    : `["${Replace<Replace<Name, '\\', '\\\\', { all: true }>, '"', '\\"', { all: true }>}"]`;
