// Most objects have the keys of many others, so those are sorted and quoted once for them all.
import { areSameKeys } from '../containers/members.js';
import { quote } from './quote.js';

/** One member of an object: its key, the position of that key, and the text before its value. */
interface Field {
  readonly key: string;
  readonly at: number;
  readonly label: string;
}

/** A list of keys that was met, with its layout if it was met again. */
interface Shape {
  readonly keys: readonly string[];
  layout: readonly Field[] | undefined;
}

/** Fewer keys than this are as quick to sort as to look up. */
const minKeys = 8;
// These bounds keep keys from outside from filling memory, or from making a long list to search.
const maxCharacters = 50_000;
const maxAlike = 8;

/** Recent shapes by their last key, the newest first. */
const recent = /* @__PURE__ */ new Map<string | undefined, Shape[]>();
let characters = 0;

function remember(keys: readonly string[]): void {
  const size = keys.reduce((sum, key) => sum + key.length, 0);
  if (size > maxCharacters) return;
  if ((characters += size) > maxCharacters) {
    recent.clear();
    characters = size;
  }
  const alike = recent.get(keys.at(-1)) ?? [];
  if (alike.unshift({ keys: keys.slice(), layout: undefined }) > maxAlike) alike.pop();
  recent.set(keys.at(-1), alike);
}

/**
 * The members of an object with these keys, in the order of writing. There is none the first time,
 * since the keys of a record, such as ids, never come again.
 */
export function layoutOf(keys: readonly string[]): readonly Field[] | undefined {
  if (keys.length < minKeys) return undefined;
  const shape = recent.get(keys.at(-1))?.find((known) => areSameKeys(known.keys, keys));
  if (!shape) {
    remember(keys);
    return undefined;
  }
  return (shape.layout ??= keys
    .map((key, at) => ({ key, at, label: `${quote(key)}:` }))
    .sort((left, right) => (left.key < right.key ? -1 : 1)));
}
