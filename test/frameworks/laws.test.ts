// One table: every read, write and merge, over the real state of each framework.
import { describe, expect, test, vi } from 'vitest';
import { untyped } from '../support/untyped.js';
import { copies, paths, reads, writes } from './calls.js';
import { frameworks, plain, sample, type State } from './frameworks.js';

const untouched = plain(sample());

/** Changes every container of the sample, by the language's own statements. */
function stir(state: State) {
  state.user.age = 40;
  state.list.push(8);
  state.map.set('b', { n: 3 });
  state.set.add('w');
}

describe.each(Object.entries(frameworks))('%s', (title, framework) => {
  const { listen, effect } = framework;

  /** The outcome of a call, and how often the framework told of a change during it. */
  function observe(call: (state: State) => unknown) {
    const listener = vi.fn();
    let result: unknown;
    const after = framework.withState((state) => {
      listen?.(state, listener);
      result = plain(call(state));
    });
    return { result, after: plain(after), notices: listener.mock.calls.length };
  }

  /** Checks that an effect which makes the call is up to date after the change. */
  function expectTracked(call: (state: State) => unknown, change: (state: State) => unknown) {
    const changed = sample();
    change(changed);
    framework.withState((state) => {
      let latest: unknown;
      effect?.(() => {
        latest = call(state);
      });
      change(state);
      expect(plain(latest)).toEqual(plain(call(changed)));
    });
  }

  describe.each(Object.entries(reads))('%s', (_, read) => {
    test.each(Object.entries(paths))('is right at %s, and changes nothing', (_, [path]) => {
      expect(observe((state) => read(state, path))).toEqual({
        result: plain(read(sample(), path)),
        after: untouched,
        notices: 0,
      });
    });

    if (!effect) return;
    test.each(Object.entries(paths))('is tracked at %s', (_, [path, change]) => {
      expectTracked((state) => read(state, path), change);
    });
  });

  describe.each(Object.entries(copies))('%s', (_, copy) => {
    test('is right, and leaves its input unchanged', () => {
      expect(observe(copy)).toEqual({
        result: plain(copy(sample())),
        after: untouched,
        notices: 0,
      });
    });

    if (!effect) return;
    test('is tracked', () => {
      expectTracked(copy, stir);
    });
  });

  if (title === 'a result of immer') return;

  describe.each(Object.entries(writes))('%s in place', (job, [name, path, values, statement]) => {
    const write = (state: State) => untyped[`${name}InPlace`](state, path, ...values());

    test('is right, and notifies as often as the statement', () => {
      const [ours, native] = [observe(write), observe(statement)];
      expect(ours.after).toEqual(plain(untyped[name](sample(), path, ...values())));
      expect([ours.after, ours.notices]).toEqual([native.after, native.notices]);
    });

    // An updater needs the value, and a predicate, `deep` or a new parent what it looks at.
    if (!effect || name === 'update' || /new (parent|list)|remove elements|any depth/.test(job))
      return;
    test('does not make an effect depend on what it writes', () => {
      framework.withState((state) => {
        const run = vi.fn(() => void write(state));
        effect(run);
        // Through an effect of its own, as a second component would.
        effect(() => {
          if (name === 'set') untyped.setInPlace(state, path, 'other');
          else if (name === 'remove') untyped.setInPlace(state, path, path.at(-1));
          else write(state);
        });
        expect(run).toHaveBeenCalledOnce();
      });
    });
  });
});
