import { copyHook, defaultHook } from '../containers/hooks.js';
import type { Members } from '../containers/kind.js';

/**
 * A Map whose hooks are the methods named `'digwell.copy'` and `'digwell.default'`.
 * esbuild keeps every class that has a computed key, used or not, so the symbols are confined to
 * this one, inside a call that it may drop.
 */
export const HookedBase: MapConstructor = /* @__PURE__ */ (() =>
  class<Key, Value> extends Map<Key, Value> {
    get [copyHook](): unknown {
      return (this as unknown as Members)['digwell.copy'];
    }
    get [defaultHook](): unknown {
      return (this as unknown as Members)['digwell.default'];
    }
  })();
