/**
 * The map that a proxy stands for, or the map itself. Vue calls a Map's extra methods on its proxy,
 * which has no private fields, and the language has no way from a proxy to its target.
 */
export function behindProxy<Target extends object>(map: Target): Target {
  const target = (map as { __v_raw?: Target }).__v_raw;
  return target instanceof Map ? behindProxy(target) : map;
}
