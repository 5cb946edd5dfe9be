import { Comparison } from './comparison.js';

/** Finds the keys of Maps and Sets by content, since a stored patch holds only copies of them. */
export class KeyFinder {
  readonly #comparison = new Comparison();
  readonly #indexes = new Map<object, Map<number, unknown[]>>();

  /** A key of the collection that is an object and equals `wanted`, if there is one. */
  find(collection: ReadonlySet<unknown>, wanted: unknown): unknown {
    if (typeof wanted !== 'object') return undefined;
    const comparison = this.#comparison;
    const index = this.#indexes.get(collection) ?? this.#index(collection);
    const keys = index.get(comparison.hash(wanted)) ?? [];
    // Some have been removed since.
    while (keys.length && !collection.has(keys.at(-1))) keys.pop();
    for (let at = keys.length - 1; at >= 0; at--) {
      if (collection.has(keys[at]) && comparison.equal(keys[at], wanted)) return keys[at];
    }
    return undefined;
  }

  /** Notes a key that was added, if the collection has been searched before. */
  note(collection: object, key: unknown): void {
    const index = this.#indexes.get(collection);
    if (!index || typeof key !== 'object') return;
    const hash = this.#comparison.hash(key);
    if (!index.get(hash)?.push(key)) index.set(hash, [key]);
  }

  #index(collection: ReadonlySet<unknown>): Map<number, unknown[]> {
    const index = new Map<number, unknown[]>();
    this.#indexes.set(collection, index);
    for (const key of collection.keys()) this.note(collection, key);
    return index;
  }
}
