import { createRequire } from 'node:module';
import { each } from 'digwell';
import { expect, test } from 'vitest';
import { untyped } from '../support/untyped.js';

const { api } = createRequire(import.meta.url)('@mdn/browser-compat-data') as { api: object };

/**
 * The data with each object down to a depth behind a proxy that counts how often its keys are
 * listed. No copy of an object can be made without listing them.
 */
function watched(value: unknown, depth: number, listings: Map<object, number>): unknown {
  if (!depth || typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  const entries = Object.entries(value).map(([key, child]) => [
    key,
    watched(child, depth - 1, listings),
  ]);
  return new Proxy(Object.fromEntries(entries) as object, {
    ownKeys(target) {
      listings.set(target, (listings.get(target) ?? 0) + 1);
      return Reflect.ownKeys(target);
    },
  });
}

test('a write at 100,000 matches copies each container once', () => {
  const path = [each, each, '__compat', 'support', each];
  const matches = (untyped.digAll(api, ...path) as unknown[]).length;
  expect(matches).toBeGreaterThan(100_000);

  const listings = new Map<object, number>();
  const data = watched(api, path.length, listings);
  let calls = 0;
  const next = untyped.update(data, path, () => ++calls);

  expect(calls).toBe(matches);
  // `each` lists strings, symbols and values apart, and the copy lists once more.
  expect(listings.size).toBeGreaterThan(10_000);
  expect(Math.max(...listings.values())).toBeLessThanOrEqual(4);
  expect(untyped.digAll(next, ...path)).toEqual(Array.from({ length: matches }, (_, at) => at + 1));
});

test('nor is a copy copied again for the next match', () => {
  // A Map's copy is filled from its iterator, and a subclass passes this one on to its copies.
  let passes = 0;
  class Counted extends Map<number, number> {
    override [Symbol.iterator]() {
      passes++;
      return super[Symbol.iterator]();
    }
  }
  const map = new Counted(Array.from({ length: 1000 }, (_, at) => [at, at]));
  const next = untyped.set(untyped.set({ map }, ['map', each], -1), ['map', each], -2);
  expect(passes).toBe(2);
  expect(untyped.digAll(next, 'map', (n: number) => n === -2)).toHaveLength(1000);
});
