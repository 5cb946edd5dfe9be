// Comparing, diffing and patching.
import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import type * as Digwell from 'digwell';
import jsonPatch from 'fast-json-patch';
import { events } from '../../test/support/webhooks.js';
import { leavesOf, payloads, type Key, type Tree } from '../data.js';
import { race, type Pass, type Race } from '../race.js';

type Pair = [before: Tree, after: Tree];

/** A copy that shares nothing, as a document that was received again is. */
const parsed = <Value>(value: Value) => JSON.parse(JSON.stringify(value)) as Value;

/** Copies the containers on a path, and puts a new text at its end. */
function withEdit(node: unknown, [key, ...rest]: Key[]): unknown {
  if (key === undefined) return 'edited';
  const copy = (Array.isArray(node) ? [...(node as unknown[])] : { ...(node as Tree) }) as Tree;
  copy[key] = withEdit(copy[key], rest);
  return copy;
}

/** A payload with three evenly spaced leaves changed. */
function edited(payload: Tree) {
  const leaves = leavesOf(payload);
  const picked = [1, 3, 5].map(
    (sixth) => leaves[Math.floor((leaves.length * sixth) / 6)]?.[0] ?? [],
  );
  return parsed(picked.reduce<unknown>(withEdit, payload)) as Tree;
}

/** Each payload and the next of the same event. */
function neighbours() {
  return events.flatMap(({ examples }) =>
    examples.slice(1).map((after, at): Pair => [examples[at] ?? {}, after]),
  );
}

export const equal = race<Pair>({
  title: '`equal`, a payload and its copy',
  cases: () => payloads.map((payload) => [payload, parsed(payload)]),
  expected: () => true,
  contenders: {
    async digwell() {
      const { equal } = await import('digwell');
      return ([left, right]) => equal(left, right);
    },
    async dequal() {
      const { dequal } = await import('dequal');
      return ([left, right]) => dequal(left, right);
    },
    async 'fast-deep-equal'() {
      const { default: equal } = await import('fast-deep-equal');
      return ([left, right]) => equal(left, right);
    },
  },
});

function diffing(title: string, cases: () => Pair[]) {
  return race<Pair>({
    title,
    cases,
    // The libraries spell changes differently, so they must agree on which members have any.
    expected: ([before, after]) =>
      Object.keys({ ...before, ...after })
        .filter((key) => !isDeepStrictEqual(before[key], after[key]))
        .map((key) => ({ path: [key] })),
    comparable: (changes) => new Set((changes as { path: Key[] }[]).map(({ path }) => path[0])),
    contenders: {
      async digwell() {
        const { diff } = await import('digwell');
        return ([before, after]) => diff(before, after);
      },
      async microdiff() {
        const { default: diff } = await import('microdiff');
        return ([before, after]) => diff(before, after);
      },
    },
  });
}

export const diffEdited = diffing('`diff`, a payload and a copy with three edits', () =>
  payloads.map((payload) => [payload, edited(payload)]),
);

export const diffNext = diffing('`diff`, two payloads of one event', neighbours);

export const diffAfterSet = diffing('`diff` after one `set`, all payloads', () => {
  const all = Object.fromEntries(events.map(({ name, examples }) => [name, examples]));
  return [[all, withEdit(all, ['pull_request', 5, 'pull_request', 'head', 'label']) as Tree]];
});

export const applyPatch = race<{ before: Tree; after: Tree; patch: jsonPatch.Operation[] }>({
  title: '`applyPatch`, from one payload to the next',
  cases: () =>
    neighbours().map(([before, after]) => ({
      before,
      after,
      patch: jsonPatch.compare(before, after),
    })),
  expected: ({ after }) => after,
  contenders: {
    async digwell() {
      const { applyPatch } = await import('digwell');
      return ({ before, patch }) => applyPatch(before, patch);
    },
    async 'immutable-json-patch'() {
      const { immutableJSONPatch } = await import('immutable-json-patch');
      return ({ before, patch }) => immutableJSONPatch(before, patch as never);
    },
    'fast-json-patch':
      () =>
      ({ before, patch }) =>
        jsonPatch.applyPatch(before, patch, false, false).newDocument,
  },
});

const rows = (length: number, from = 0) =>
  Array.from({ length }, (_, at) => ({ id: from + at, name: `row ${from + at}`, qty: at % 7 }));

/** The same order for each run, with no pattern that a search could follow. */
const scattered = (at: number, length: number) => (at * 7919) % length;

/** `job` checks its answer, and gives the call to measure. */
function growing(
  title: string,
  job: (library: typeof Digwell, length: number) => () => unknown,
): Race {
  const at = (length: number) => async (): Promise<Pass> => ({
    run: job(await import('digwell'), length),
    calls: 1,
  });
  return { title, contenders: { '1×': at(10_000), '10×': at(100_000) } };
}

export const changesGrowth = [
  growing('`diff`, 100,000 rows with three edits', ({ diff }, length) => {
    const before = rows(length);
    const after = parsed(before).slice(1);
    after.splice(length / 2, 0, ...rows(1, -1));
    Object.assign(after.at(-2) ?? {}, { qty: -1 });
    const run = () => diff(before, after);
    assert.equal(run().length, 3);
    return run;
  }),
  growing('`diff`, two unrelated lists of 100,000 rows', ({ applyPatch, diff }, length) => {
    const [before, after] = [rows(length), rows(length, length)];
    const run = () => diff(before, after);
    assert.deepEqual(applyPatch(before, run()), after);
    return run;
  }),
  growing(
    '`diff` with `matchBy`, 100,000 rows shuffled',
    ({ applyPatch, diff, matchBy }, length) => {
      const before = rows(length);
      const after = before.map((row, at) => before[scattered(at, length)] ?? row);
      const run = () => diff(before, after, matchBy('id'));
      assert.deepEqual(applyPatch(before, run()), after);
      return run;
    },
  ),
  growing('`applyPatch`, 100,000 operations on as many rows', ({ applyPatch }, length) => {
    const before = rows(length);
    const patch = before.map((row, at) => {
      const path = `/${scattered(at, length - 1)}`;
      if (at % 4 === 0) return { op: 'add', path, value: row };
      if (at % 4 === 1) return { op: 'remove', path };
      return at % 4 === 2
        ? { op: 'move', from: '/0', path }
        : { op: 'replace', path: `${path}/qty`, value: -1 };
    }) as jsonPatch.Operation[];
    const run = () => applyPatch(before, patch);
    assert.deepEqual(run(), jsonPatch.applyPatch(parsed(before), parsed(patch)).newDocument);
    return run;
  }),
];
