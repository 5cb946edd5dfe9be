import type { Members } from '../containers/kind.js';
import { ownKeys } from '../containers/list.js';
import { allValues } from '../containers/members.js';
import { isPlain } from '../containers/plain.js';
import { hasOwn } from '../containers/read.js';
import { descend } from '../path/descend.js';
import { fail } from '../path/fail.js';
import { spellAfter } from '../path/place.js';

/** The steps that a key of the result costs: it is a new string in a large table. */
const keyCost = 20;

/** A record from the text of each path to the leaf there. */
export function flattened(data: unknown, keepsArrays: boolean): Members {
  // While it has no prototype, a plain assignment is safe for any key.
  const flat = Object.create(null) as Members;
  // The text of the path to the value at hand.
  let text = '';
  descend(data, (value, descent): void => {
    const { path } = descent;
    const names = isPlain(value) ? ownKeys(value) : undefined;
    const children = (names ? allValues(value as Members, names) : value) as unknown[];
    if (!Array.isArray(children) || !children.length || (keepsArrays && !names)) {
      // An empty object at the root is what an empty record stands for.
      if (path.length || !names) flat[text] = value;
      return;
    }
    descent.count(value as object, children.length * keyCost);
    const prefix = text;
    for (let at = 0; at < children.length; at++) {
      const key = names?.[at] ?? at;
      if (!names && !hasOwn(children, at)) {
        fail('unsupported-value', 'Found a hole', [...path, at], 'Fill it with undefined');
      }
      if (typeof key === 'symbol') {
        fail(
          'invalid-key',
          'Found a symbol key',
          [...path, key],
          'Text cannot name it',
          path.length,
        );
      }
      text = spellAfter(prefix, key);
      descent.into(key, children[at]);
    }
  });
  return Object.setPrototypeOf(flat, Object.prototype) as Members;
}
