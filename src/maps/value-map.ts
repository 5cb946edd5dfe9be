import type { HookedMap } from '../containers/hooks.js';
import { fingerprint } from './fingerprint.js';
import { KeyedMap } from './keyed-map.js';

/**
 * A `Map` whose keys compare by content, as {@link fingerprint} sees it.
 * It keeps a copy of each key, so changing yours afterwards does not affect the map.
 *
 * @example
 * ```ts
 * const tiles = new ValueMap<[number, number], string>();
 * tiles.set([120, 240], 'well');
 * tiles.get([120, 240]); // => 'well'
 * ```
 */
export class ValueMap<Key, Value> extends KeyedMap<Key, Value> {
  /** @param entries - The entries to start with. */
  constructor(entries?: Iterable<readonly [Key, Value]> | null) {
    super(entries, fingerprint);
  }

  /** @internal */
  'digwell.copy'(): HookedMap {
    return this['digwell.copyInto'](new ValueMap());
  }
}
