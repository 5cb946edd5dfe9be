// Runs in the worker. Whatever a timer or a promise does later belongs to the statement that
// started it, its owner. mark-async.ts does the same for `async` functions.

type Callback = (...values: unknown[]) => unknown;

/** Callbacks that take turns without end would otherwise flood the page. */
const maxReportsPerTask = 1000;

/**
 * Wraps the worker's timers and promises. `onUnfinished` gets the statement to name if the worker
 * were stopped now: the one that is running, else the script's own, else one whose timer is waiting.
 */
export function trackOwners(onUnfinished: (index: number | undefined) => void) {
  const { setTimeout, setInterval, clearTimeout, queueMicrotask } = globalThis;
  const timers = new Map<unknown, number>();
  const promises = new WeakMap<object, number>();
  const failures = new Map<unknown, number>();
  let current = 0;
  let awaiting: number | undefined;
  let reported: number | undefined;
  let reports = 0;

  function report(index: number | undefined) {
    if (index !== reported) onUnfinished(index);
    reported = index;
  }

  function enter(index: number) {
    current = index;
    // This timer fires only if the code lets go of the worker.
    if (reports === 0) {
      setTimeout(() => {
        reports = 0;
        report(awaiting ?? [...timers.values()][0]);
      });
    }
    if (reports === 0 || index !== reported) reports++;
    if (reports <= maxReportsPerTask) report(index);
  }

  /** Notes whose error this is, unless a statement has thrown it before. */
  function blame(error: unknown, owner: number) {
    if (!failures.has(error)) failures.set(error, owner);
    return error;
  }

  function owned(callback: unknown) {
    if (typeof callback !== 'function') return callback;
    const owner = current;
    return (...values: unknown[]) => {
      enter(owner);
      try {
        return (callback as Callback)(...values);
      } catch (error) {
        throw blame(error, owner);
      } finally {
        current = awaiting ?? owner;
      }
    };
  }

  function tracked(schedule: (callback: Callback, delay?: number) => unknown, repeats: boolean) {
    return (callback: Callback, delay?: number, ...values: unknown[]) => {
      const fire = () => {
        if (!repeats) timers.delete(id);
        callback(...values);
      };
      const id = schedule(owned(fire) as Callback, delay);
      timers.set(id, current);
      return id;
    };
  }

  function clear(id: number) {
    timers.delete(id);
    clearTimeout(id);
  }

  const then = Reflect.get(Promise.prototype, 'then') as Callback;
  Reflect.set(Promise.prototype, 'then', function (this: unknown, ...callbacks: unknown[]) {
    return then.apply(this, callbacks.map(owned));
  });
  Object.assign(globalThis, {
    setTimeout: tracked(setTimeout, false),
    setInterval: tracked(setInterval, true),
    clearTimeout: clear,
    clearInterval: clear,
    queueMicrotask: (callback: Callback) => {
      queueMicrotask(owned(callback) as Callback);
    },
    Promise: new Proxy(Promise, {
      construct(...how) {
        const promise = Reflect.construct(...how) as object;
        promises.set(promise, current);
        return promise;
      },
    }),
  });

  return {
    current: () => current,
    blame,
    /** The script itself is at this statement, or at none once it has ended. */
    reach(index: number | undefined) {
      awaiting = index;
      enter(index ?? current);
    },
    /** Passes on the result of an `await`. */
    resume: (owner: number, result: unknown) => {
      enter(owner);
      return result;
    },
    ownerOf: (error: unknown, promise?: object) =>
      (promise && promises.get(promise)) ?? failures.get(error) ?? current,
  };
}
