import type { LayerContext, LayerFor, LayerOfSameType } from '../../types/api/override.js';
import { mergeInto } from './into.js';

/**
 * As {@link override}, but changes the target itself and returns it. Its nested objects keep their
 * identity, and what it takes from a layer is copied. If it fails anywhere, nothing is changed.
 *
 * @param target - The object or Map to change. It may be a class instance, or observed state.
 * @param layers - The parts to lay over it, the weakest first. None is changed.
 *
 * @example
 * ```ts
 * const settings = { db: { host: 'a', port: 1 } };
 * mergeInPlace(settings, { db: { port: 2 } });
 * settings.db; // => { host: 'a', port: 2 }
 * ```
 */
export function mergeInPlace<Data extends object, Called = true, Given = never>(
  target: Data,
  ...layers: (
    | LayerFor<Data, NoInfer<Called>, true>
    | LayerContext<Data, NoInfer<Called>>
    | LayerOfSameType<Given, Data, NoInfer<Called>>
  )[]
): Data {
  mergeInto(target, layers);
  return target;
}
