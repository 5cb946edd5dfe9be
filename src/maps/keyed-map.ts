import type { HookedMap } from '../containers/hooks.js';
import { putEntry } from '../containers/write.js';
import { wrongArgument } from '../errors/wrong-argument.js';
import { behindProxy } from './behind-proxy.js';
import { fail } from '../path/fail.js';

/** Says which keys are one key: those for which it gives the same identity. */
export interface KeyBy<Key> {
  (key: Key): unknown;
  /** Makes the copy of a key that a map keeps. `fingerprint` and `digest` have one. */
  'digwell.keep'?: (key: Key) => Key;
}

/** Stands for a key or an identity that no map holds. */
const absent = {};

/** A key as a Map shows it, which is never `-0`. */
export function asMapKey<Key>(key: Key): Key {
  return key === 0 ? (0 as Key) : key;
}

/** As `digwell.upsert`, by the methods of a Map alone, since those are what a proxy observes. */
function upsertThrough<Key, Value>(
  proxy: Map<Key, Value>,
  key: Key,
  create: (key: Key) => Value,
  change?: (value: Value, key: Key) => Value,
): Value {
  const isThere = proxy.has(key);
  const value = isThere ? (proxy.get(key) as Value) : create(key);
  if (isThere && !change) return value;
  const next = change ? change(value, key) : value;
  putEntry(proxy, key, next);
  // Read back, so that an object comes as the proxy gives it, and changes to it are observed too.
  return proxy.get(key) ?? next;
}

/**
 * A Map that can compare keys by a function of them. The entries live in the Map itself, so
 * whatever reads a Map sees the real keys and values; only the index of identities is private.
 */
export class KeyedMap<Key, Value> extends Map<Key, Value> {
  #keyBy: KeyBy<unknown> | undefined;
  /** From an identity to the key under which its entry is stored. Absent without `keyBy`. */
  #index: Map<unknown, Key> | undefined;

  /** @internal */
  constructor(entries?: Iterable<readonly [Key, Value]> | null, keyBy?: KeyBy<Key>) {
    super();
    this.#keyBy = keyBy as KeyBy<unknown> | undefined;
    this.#index = keyBy && new Map();
    // Not left to `super`, which would call `set` before the fields exist.
    const pairs = entries ?? [];
    if (!(Symbol.iterator in Object(pairs))) wrongArgument('entries', 'iterable', pairs);
    for (const pair of pairs) {
      if (Object(pair) !== pair) wrongArgument('An entry', 'a [key, value] pair', pair);
      this.set(pair[0], pair[1]);
    }
  }

  /** @internal */
  override has(key: Key): boolean {
    return super.has(this.#index ? this.#storedKey(this.#lookUp(key)) : key);
  }

  /** @internal */
  override get(key: Key): Value | undefined {
    return super.get(this.#index ? this.#storedKey(this.#lookUp(key)) : key);
  }

  /** @internal */
  override set(key: Key, value: Value): this {
    if (!this.#index) return super.set(key, value);
    const give = (): Value => value;
    this['digwell.upsert'](key, give, give);
    return this;
  }

  /** @internal */
  override delete(key: Key): boolean {
    if (!this.#index) return super.delete(key);
    const identity = this.#lookUp(key);
    return super.delete(this.#storedKey(identity)) && this.#index.delete(identity);
  }

  /** @internal */
  override clear(): void {
    this.#index?.clear();
    super.clear();
  }

  // Where an engine has the next two, its own would go round the index.

  /** @internal */
  getOrInsert(key: Key, value: Value): Value {
    return this['digwell.upsert'](key, () => value);
  }

  /** @internal */
  getOrInsertComputed(key: Key, create: (key: Key) => Value): Value {
    if (typeof create !== 'function') wrongArgument('The callback', 'a function', create);
    return this['digwell.upsert'](key, create);
  }

  // Dotted names, so that no member of a user's subclass clashes with them.

  /**
   * Finds or creates a value, changes it if asked, and only then stores it. The callbacks may
   * throw, use this map or change the key object.
   * @internal
   */
  'digwell.upsert'(
    key: Key,
    create: (key: Key) => Value,
    change?: (value: Value, key: Key) => Value,
  ): Value {
    if (!(#index in (this as object))) return upsertThrough(this, asMapKey(key), create, change);
    const keyBy = this.#keyBy;
    const index = this.#index;
    let stored = key;
    let identity: unknown;
    if (keyBy && index) {
      identity = keyBy(key);
      if (!index.has(identity)) {
        // An array is a compound key; another object may be an entity that must stay itself.
        const isCompound = Array.isArray(key) && identity !== key;
        stored = (keyBy['digwell.keep']?.(key) ?? (isCompound ? key.slice() : key)) as Key;
      }
      stored = this.#claim(identity, stored);
    }
    let value = super.get(stored) as Value;
    if (value === undefined && !super.has(stored)) value = create(asMapKey(key));
    else if (!change) return value;
    if (change) value = change(value, asMapKey(key));
    // Claimed again, as a callback may have added or deleted this very entry.
    index?.set(identity, (stored = this.#claim(identity, stored)));
    super.set(stored, value);
    return value;
  }

  /**
   * Fills an empty map with these entries, each under the identity it was stored with.
   * @internal
   */
  'digwell.copyInto'(copy: KeyedMap<Key, Value>): HookedMap {
    const source = behindProxy(this);
    copy.#keyBy = source.#keyBy;
    copy.#index = source.#index && new Map(source.#index);
    // A proxy must see its values read, but would wrap the keys that the index refers to.
    const values = source === this ? super.values() : this.values();
    for (const key of super.keys.call(source))
      super.set.call(copy, key, values.next().value as Value);
    return copy;
  }

  /**
   * A proxy tracks a lookup by the very key, and would miss a change made through an equal one.
   * Starting an iteration makes it track every entry.
   * @internal
   */
  'digwell.observe'(): void {
    if (!(#index in (this as object)) && behindProxy(this).#index) this.values();
  }

  /** The identity of a key. One that `keyBy` refuses was never stored, so it is a plain miss. */
  #lookUp(key: Key): unknown {
    try {
      return this.#keyBy?.call(undefined, key);
    } catch {
      return absent;
    }
  }

  /** The stored key for an identity, or else `absent`. */
  #storedKey(identity: unknown): Key {
    return (this.#index?.has(identity) ? this.#index.get(identity) : absent) as Key;
  }

  /** The stored key for an identity, or else `key`, unless that would overwrite another entry. */
  #claim(identity: unknown, key: Key): Key {
    const stored = this.#storedKey(identity);
    if (stored !== absent) return stored;
    if (super.has(key)) {
      fail('key-collision', 'A stored key was changed and used again', [key], 'Pass a copy', 0);
    }
    return key;
  }
}
