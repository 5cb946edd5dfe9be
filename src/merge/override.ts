import type { LayerContext, LayerFor, LayerOfSameType } from '../../types/api/override.js';
import { merge } from './merge.js';

/**
 * Lays each layer over the base, as {@link merge} does, and gives the base's own type. Layers are
 * checked against that type, and a falsy one, as from `isCI && { … }`, is passed over.
 *
 * @param base - The whole value, whose type the result has. It is not changed.
 * @param layers - The parts to lay over it, the weakest first.
 *
 * @example
 * ```ts
 * const defaults = { db: { host: 'a', port: 1 } };
 * override(defaults, { db: { port: 2 } }); // => { db: { host: 'a', port: 2 } }
 * ```
 */
export function override<Data extends object, Called = true, Given = never>(
  base: Data,
  ...layers: (
    | LayerFor<Data, NoInfer<Called>>
    | LayerContext<Data, NoInfer<Called>>
    | LayerOfSameType<Given, Data, NoInfer<Called>>
  )[]
): Data {
  return (merge as (...inputs: unknown[]) => unknown)(base, ...layers) as Data;
}
