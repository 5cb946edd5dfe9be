import { contentOf } from '../containers/content.js';
import { ownKeys } from '../containers/list.js';
import { allValues } from '../containers/members.js';

/** The content of an object as one list. An entry of a Map or Set is a part, as a new pair. */
export interface Parts {
  readonly type: unknown;
  readonly values: ArrayLike<unknown>;
  /** What tells the values apart: their keys, their positions, or nothing. */
  readonly labels: readonly unknown[] | 'positions' | undefined;
}

/** The parts of a value, or `undefined` if it equals just what a Map takes for the same key. */
export function partsOf(value: unknown): Parts | undefined {
  const content = typeof value === 'object' && value && contentOf(value);
  if (!content) return undefined;
  const { type } = content;
  switch (content.form) {
    case 'list':
      return { type, values: content.parts, labels: 'positions' };
    case 'entries':
      return { type, values: [...content.parts], labels: undefined };
    case 'members': {
      const keys = ownKeys(content.parts);
      return { type, values: allValues(content.parts, keys), labels: keys };
    }
  }
}
