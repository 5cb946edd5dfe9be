import { applyPatch, byIndex, changesAt, deep, diff, dig, each, equal, fingerprint } from 'digwell';
import { invertPatch, matchBy, mergePatch, toJsonPatch, toMergePatch, type Patch } from 'digwell';
import fc from 'fast-check';
import jsonPatch from 'fast-json-patch';
import { describe, expect, test } from 'vitest';
import { deepFreeze } from '../support/deep-freeze.js';
import { untyped } from '../support/untyped.js';
import { events } from '../support/webhooks.js';
import { anyPair, jsonPair, nullFreePair, runs, viaJson } from './arbitraries.js';

// `fingerprint` is the judge here, since it shares no walker with what is tested.
const expectSame = (found: unknown, wanted: unknown) => {
  expect(fingerprint(found)).toBe(fingerprint(wanted));
};

describe.each([
  ['no rules', undefined],
  ['matchBy a key', matchBy('id')],
  ['matchBy a function', matchBy((row: { id?: unknown }) => row.id)],
  ['byIndex', byIndex()],
  ['a tree', { a: byIndex(matchBy('id')), [each]: matchBy('a'), b: { [deep]: matchBy('id') } }],
])('with %s', (_, rules) => {
  const diffOf = (before: unknown, after: unknown) =>
    untyped.diff(before, after, rules) as Patch<unknown>;

  test('a diff leads there and back, is empty just for equal values, and changes no input', () => {
    fc.assert(
      fc.property(anyPair, (pair) => {
        const [before, after] = deepFreeze(pair);
        // Freezing does not protect a Map or Set.
        const picture = fingerprint(pair);
        const patch = deepFreeze(diffOf(before, after));
        const patched = applyPatch(before, patch);
        expectSame(patched, after);
        expectSame(applyPatch(after, invertPatch(patch)), before);
        expectSame(applyPatch(patched, invertPatch(patch)), before);
        expect(invertPatch(invertPatch(patch))).toEqual(patch);
        expect(patch.length === 0).toBe(equal(before, after));
        expect(fingerprint(pair)).toBe(picture);
      }),
      runs(2500),
    );
  });

  test('a patch of JSON survives as text, and fast-json-patch applies it', () => {
    fc.assert(
      fc.property(jsonPair, ([before, after]) => {
        const patch = viaJson(diffOf(before, after));
        expectSame(applyPatch(viaJson(before), patch), after);
        expectSame(applyPatch(viaJson(after), invertPatch(patch)), before);
        const standard = viaJson(toJsonPatch(patch));
        expectSame(applyPatch(before, standard), after);
        // It takes these two keys for the prototype's.
        if (/__proto__|constructor/.test(JSON.stringify(standard))) return;
        expectSame(jsonPatch.applyPatch(viaJson(before), standard).newDocument, after);
      }),
      runs(2000),
    );
  });

  test('changesAt finds something just where the values differ, and only what differs', () => {
    fc.assert(
      fc.property(anyPair, ([before, after]) => {
        const found = untyped.changesAt(before, after, [deep], rules) as {
          before: unknown;
          after: unknown;
        }[];
        expect(found.length === 0).toBe(equal(before, after));
        for (const match of found) expect(equal(match.before, match.after)).toBe(false);
      }),
      runs(1000),
    );
  });
});

test('equal agrees with the keys of a ValueMap, both ways round', () => {
  fc.assert(
    fc.property(anyPair, ([left, right]) => {
      const isOneKey = fingerprint(left) === fingerprint(right);
      expect([equal(left, right), equal(right, left)]).toEqual([isOneKey, isOneKey]);
      expect(equal(left, structuredClone(left))).toBe(true);
    }),
    runs(5000),
  );
});

test('each part that no change goes into is shared with the input', () => {
  function expectShared(before: unknown, patched: unknown, paths: (readonly unknown[])[]) {
    if (!paths.length) expect(patched).toBe(before);
    if (typeof before !== 'object' || !before || paths.some((path) => !path.length)) return;
    if (before instanceof Set || before instanceof Uint8Array) return;
    const entries =
      before instanceof Map || Array.isArray(before)
        ? [...before.entries()]
        : Object.entries(before);
    for (const [key, child] of entries as [unknown, unknown][]) {
      const below = paths.filter((path) => [path[0]].includes(key)).map((path) => path.slice(1));
      expectShared(child, untyped.dig(patched, key), below);
    }
  }
  fc.assert(
    fc.property(anyPair, ([before, after]) => {
      // By index, a part keeps its path.
      const patch = untyped.diff(before, after, byIndex()) as Patch<unknown>;
      expectShared(
        before,
        applyPatch(before, patch),
        patch.map(({ path }) => path),
      );
    }),
    runs(2000),
  );
});

test('the after of each match of changesAt is at its path', () => {
  fc.assert(
    fc.property(jsonPair, ([before, after]) => {
      for (const match of changesAt(before, after, [deep])) {
        if (match.after !== undefined) expect(dig(after, ...match.path)).toBe(match.after);
      }
    }),
    runs(1000),
  );
});

test('a merge patch leads there', () => {
  fc.assert(
    fc.property(nullFreePair, (pair) => {
      const [before, after] = deepFreeze(pair);
      expectSame(mergePatch(before, viaJson(toMergePatch(before, after))), after);
    }),
    runs(3000),
  );
});

test('each webhook payload is patched into the next, and back', () => {
  const payloads = events.flatMap(({ examples }) => examples);
  payloads.slice(1).forEach((after, at) => {
    const before = payloads[at] ?? {};
    const patch = diff(before, after);
    expectSame(applyPatch(before, patch), after);
    expectSame(applyPatch(after, invertPatch(patch)), before);
    expectSame(applyPatch(before, jsonPatch.compare(before, after)), after);
  });
});
