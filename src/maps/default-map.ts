import type { ObjectOf } from '../../types/known/maps/to-object.js';
import type { HookedMap } from '../containers/hooks.js';
import { isPlain } from '../containers/plain.js';
import { childOf } from '../containers/read.js';
import { wrongArgument } from '../errors/wrong-argument.js';
import { behindProxy } from './behind-proxy.js';
import { asMapKey, KeyedMap } from './keyed-map.js';
import { toObject } from './to-object.js';

/** Written as methods, so that the fields that hold them leave the class as variant as a Map. */
interface Callbacks<Key, Value> {
  factory(key: Key, map: DefaultMap<Key, Value>): Value;
  create(key: Key): Value;
}

/**
 * A `Map` whose `get` creates a missing value with a factory and stores it.
 * Only `get`, `update` and writes run the factory: `has`, `peek` and `dig` never do.
 *
 * @example
 * ```ts
 * const lists = new DefaultMap<string, number[]>(() => []);
 * lists.get('a').push(1);
 * lists.toObject(); // => { a: [1] }
 * ```
 */
export class DefaultMap<Key, Value> extends KeyedMap<Key, Value> {
  readonly #factory: Callbacks<Key, Value>['factory'];
  readonly #create: Callbacks<Key, Value>['create'];
  /** Whether the next miss is a proxy's look at the old value, ahead of a `set`. */
  #isAboutToSet = false;

  /**
   * @param factory - Makes the value for a missing key. It may call `map.get` for other keys.
   * @param options - The first entries, and how keys compare.
   */
  constructor(
    factory: (key: Key, map: DefaultMap<Key, Value>) => Value,
    options: {
      /** The entries to start with. */
      entries?: Iterable<readonly [Key, Value]> | undefined;
      /** Keys for which this gives the same result are one key. `fingerprint` compares content. */
      keyBy?: ((key: Key) => unknown) | undefined;
    } = {},
  ) {
    if (typeof factory !== 'function') wrongArgument('The factory', 'a function', factory);
    // Entries passed in place of the options would otherwise be ignored.
    if (!isPlain(options)) wrongArgument('The options', '{ entries, keyBy }', options);
    const { entries, keyBy } = options;
    if (keyBy !== undefined && typeof keyBy !== 'function') {
      wrongArgument('keyBy', 'a function', keyBy);
    }
    super(entries, keyBy);
    this.#factory = factory;
    this.#create = (key) => factory(key, this);
  }

  /**
   * Gives the value at a key; on a miss, stores and gives what the factory makes.
   * If the factory throws, nothing is stored.
   *
   * @param key - The key to look up, which the factory gets on a miss.
   * @example
   * ```ts
   * const lengths = new DefaultMap((word: string) => word.length);
   * lengths.get('well'); // => 4
   * ```
   */
  override get(key: Key): Value {
    const value = super.get(key);
    if (value !== undefined) return value;
    if (!this.#isAboutToSet) return this['digwell.upsert'](key, this.#create);
    this.#isAboutToSet = false;
    return undefined as Value;
  }

  /**
   * Gives the value at a key, or `undefined`, and creates nothing.
   *
   * @param key - The key to look up.
   * @example
   * ```ts
   * new DefaultMap<string, number>(() => 0).peek('a'); // => undefined
   * ```
   */
  peek(key: Key): Value | undefined {
    return behindProxy(this) === this ? super.get(key) : (childOf(this, key, 'map') as Value);
  }

  /**
   * Stores and gives `change(value, key)`, where a missing value comes from the factory.
   * If `change` throws, nothing is stored.
   *
   * @param key - The key whose value changes.
   * @param change - Makes the new value from the old one and the key.
   * @example
   * ```ts
   * const counts = new DefaultMap<string, number>(() => 0);
   * counts.update('a', (count) => count + 1); // => 1
   * ```
   */
  update(key: Key, change: (value: Value, key: Key) => Value): Value {
    if (typeof change !== 'function') wrongArgument('The callback', 'a function', change);
    return this['digwell.upsert'](key, behindProxy(this).#create, change);
  }

  /**
   * Gives the entries as a plain object, and so too each value that is itself a Map.
   * A key that is no string, number or symbol is a `PathError`, as are `1` and `'1'` together.
   *
   * @example
   * ```ts
   * const sales = new DefaultMap((_: string) => new Map<string, number>());
   * sales.get('tea').set('may', 3);
   * sales.toObject(); // => { tea: { may: 3 } }
   * ```
   */
  toObject(): ObjectOf<Key, Value> {
    return toObject(this) as ObjectOf<Key, Value>;
  }

  /**
   * Lets `JSON.stringify` write the map as an object. Unlike `toObject`, it refuses symbol keys.
   *
   * @example
   * ```ts
   * JSON.stringify(new DefaultMap(() => 0, { entries: [['a', 1]] })); // => '{"a":1}'
   * ```
   */
  toJSON(): ObjectOf<Key, Value> {
    return toObject(this, true) as ObjectOf<Key, Value>;
  }

  /** @internal */
  'digwell.copy'(): HookedMap {
    return this['digwell.copyInto'](new DefaultMap(behindProxy(this).#factory));
  }

  /** @internal */
  'digwell.default'(key: Key): Value {
    return behindProxy(this).#create(asMapKey(key));
  }

  /** @internal */
  'digwell.put'(key: Key, value: Value): void {
    const map = behindProxy(this);
    map.#isAboutToSet = map !== this && !map.has(key);
    try {
      this.set(key, value);
    } finally {
      map.#isAboutToSet = false;
    }
  }
}
