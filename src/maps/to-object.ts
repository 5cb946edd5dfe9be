import { copyCost } from '../containers/allowance.js';
import { describe } from '../containers/describe.js';
import { kindOf } from '../containers/kind.js';
import { isPropertyKey } from '../containers/read.js';
import { putOwn } from '../containers/write.js';
import { descend } from '../path/descend.js';
import { fail } from '../path/fail.js';

/** Turns a Map, and the Maps that are its values, into plain objects. */
export function toObject(map: unknown, isForJson?: boolean): unknown {
  return descend<unknown>(map, (value, descent) => {
    if (kindOf(value) !== 'map') return value;
    const entries = value as Map<unknown, unknown>;
    const { path } = descent;
    descent.count(entries, entries.size * copyCost);
    const object = {};
    for (const [key, child] of entries) {
      // `JSON.stringify` would drop a symbol key without a word.
      if (!isPropertyKey(key) || (isForJson && typeof key === 'symbol')) {
        const problem = `Cannot use ${describe(key)} as a key`;
        fail('invalid-key', problem, [...path, key], 'Use [...map] for pairs', path.length);
      }
      if (Object.hasOwn(object, key)) {
        const problem = 'A number and a string are the same key';
        fail('key-collision', problem, [...path, key], 'Use [...map] for pairs', path.length);
      }
      putOwn(object, key, descent.into(key, child));
    }
    return object;
  });
}
