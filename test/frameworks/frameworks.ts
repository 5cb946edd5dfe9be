import * as immer from 'immer';
import * as mobx from 'mobx';
import * as valtio from 'valtio/vanilla';
import { proxyMap, proxySet } from 'valtio/vanilla/utils';
import * as vue from 'vue';

mobx.configure({ enforceActions: 'never' });
immer.enableMapSet();

export const sample = () => ({
  user: { name: 'Ada', age: 36 } as Record<string, unknown>,
  list: [1, 2, 3, 4],
  rows: [
    { id: 1, tags: ['a'] },
    { id: 2, tags: [] },
  ] as { id: number; tags: string[]; note?: string }[],
  map: new Map([
    ['a', { n: 1 }],
    ['size', { n: 2 }],
  ]),
  set: new Set(['x', 'y']),
});
export type State = ReturnType<typeof sample>;

/** A value as plain data, read through nothing but its public members. */
export function plain(value: unknown): unknown {
  if (typeof value !== 'object' || !value) return value;
  if (Array.isArray(value)) return value.map(plain);
  const tag = Object.prototype.toString.call(value);
  // As lists, since order counts.
  if (tag === '[object Map]' || tag === '[object Set]') {
    return { [tag]: [...(value as Iterable<unknown>)].map(plain) };
  }
  return Object.entries(value).map(([key, child]) => ({ [key]: plain(child) }));
}

export interface Framework {
  /** Runs `use` on the sample as this framework's state, and gives what the state has become. */
  withState(use: (state: State) => void): unknown;
  /** Calls `listener` at once for each change to the state. */
  listen?: (state: State, listener: () => void) => void;
  /** Runs `effect` now, and again at once when something that it read changes. */
  effect?: (effect: () => void) => void;
}

function living(make: (state: State) => unknown): Framework['withState'] {
  return (use) => {
    const state = make(sample()) as State;
    use(state);
    return state;
  };
}

function tracking(make: (state: State) => unknown, effect: (run: () => void) => void): Framework {
  return {
    withState: living(make),
    effect,
    listen(state, listener) {
      let runs = 0;
      effect(() => {
        plain(state);
        if (runs++) listener();
      });
    },
  };
}

export const frameworks: Record<string, Framework> = {
  Vue: tracking(vue.reactive, vue.watchSyncEffect),
  MobX: tracking((state) => mobx.observable(state), mobx.autorun),
  valtio: {
    withState: living((state) =>
      valtio.proxy({ ...state, map: proxyMap(state.map), set: proxySet(state.set) }),
    ),
    listen: (state, listener) => valtio.subscribe(state, listener, true),
  },
  immer: {
    // The base is frozen, so a write that got past the draft would throw.
    withState: (use) => immer.produce(immer.freeze(sample(), true), use),
  },
  'a result of immer': {
    withState: living((state) => immer.freeze(state, true)),
  },
};
