import { inspect } from 'node:util';
import {
  collect,
  concat,
  deep,
  drop,
  each,
  keepLeft,
  keepRight,
  matchBy,
  merge,
  mergeAll,
  mergeWith,
  sum,
  union,
} from 'digwell';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { deepFreeze } from '../support/deep-freeze.js';
import { sampleSize } from '../support/sample-size.js';
import { untyped } from '../support/untyped.js';

type Members = Record<PropertyKey, unknown>;
type Loose = (...parameters: unknown[]) => Members;
const loose = { merge, mergeWith, mergeAll } as unknown as Record<
  'merge' | 'mergeWith' | 'mergeAll',
  Loose
>;

const settings = { seed: 20_260, numRuns: sampleSize(500) };

/** Shows key order, prototypes, symbols and the entries of Maps and Sets. */
const show = (value: unknown) => inspect(value, { depth: null, maxArrayLength: null });

// Few keys, and `a` most of all, so that inputs meet often and deeply.
const awkward = fc.constantFrom<PropertyKey>('b', '__proto__', 'constructor', '', '0', Symbol('s'));
const key = fc.oneof(fc.constant('a'), awkward);
const entriesOf = <Value>(value: fc.Arbitrary<Value>) =>
  fc.array(fc.tuple(key, value), { maxLength: 3 });

const { object, map } = fc.letrec<Record<'value' | 'object' | 'map' | 'records', unknown>>(
  (tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(undefined, null, 1, 2, 'x', new Date(0)),
      { arbitrary: tie('object'), weight: 4 },
      tie('map'),
      tie('records'),
      fc.array(fc.nat(3), { maxLength: 3 }),
      fc.array(fc.nat(3), { maxLength: 3 }).map((items) => new Set(items)),
    ),
    object: fc
      .tuple(entriesOf(tie('value')), fc.nat(9))
      .map(([entries, odds]) =>
        odds === 5
          ? (Object.setPrototypeOf(Object.fromEntries(entries), null) as object)
          : Object.fromEntries(entries),
      ),
    map: entriesOf(tie('value')).map((entries) => new Map(entries)),
    records: fc.array(fc.record({ id: fc.nat(1), a: tie('value') }), { maxLength: 2 }),
  }),
);

/** Everything that a caller's resolver saw or returned, with how it looked then. */
let witnessed: [unknown, string][] = [];
const watched =
  (resolve: (left: unknown, right: unknown) => unknown) => (left: unknown, right: unknown) => {
    const answer = resolve(left, right);
    witnessed.push(
      ...[left, right, answer].map((value): [unknown, string] => [value, show(value)]),
    );
    return answer;
  };

const resolver = fc.constantFrom<unknown>(
  collect,
  keepLeft,
  keepRight,
  concat,
  union,
  sum,
  matchBy('id'),
  untyped.matchBy((item: Members) => item.id, sum),
  untyped.byIndex(),
  untyped.byIndex(sum),
  untyped.byIndex(() => drop),
  matchBy('id', concat),
  matchBy(
    'id',
    watched((left) => left),
  ),
  watched((left) => left),
  watched((left, right) => ({ a: left, b: right })),
  watched(() => drop),
  watched(() => undefined),
);
const { how } = fc.letrec<Record<'how', unknown>>((tie) => ({
  how: fc.oneof(
    { maxDepth: 2 },
    resolver,
    fc
      .tuple(
        entriesOf(tie('how')),
        fc.option(tie('how'), { nil: undefined, freq: 2 }),
        fc.option(resolver, { nil: undefined }),
      )
      .map(([named, forEach, below]) => ({
        ...Object.fromEntries(named),
        [each]: forEach,
        [deep]: below,
      })),
  ),
}));

const list = fc.oneof(
  fc.array(object, { minLength: 2, maxLength: 8, size: 'max' }),
  fc.array(map, { minLength: 2, maxLength: 8, size: 'max' }),
);

test('mergeAll equals repeated mergeWith', () => {
  fc.assert(
    fc.property(list, how, (inputs, rules) => {
      const repeated = inputs.reduce((left, right) => loose.mergeWith(left, right, rules));
      expect(show(loose.mergeAll(inputs, rules))).toBe(show(repeated));
    }),
    settings,
  );
});

test('merge, by its fast path or not, equals mergeWith under keepRight', () => {
  fc.assert(
    fc.property(list, (inputs) => {
      const expected = inputs.reduce((left, right) => loose.mergeWith(left, right, keepRight));
      expect(show(inputs.reduce((left, right) => loose.merge(left, right)))).toBe(show(expected));
      expect(show(loose.merge(...inputs))).toBe(show(expected));
    }),
    { ...settings, numRuns: 1500 },
  );
});

test('mergeInPlace equals merge, and changes no layer, even by a later call', () => {
  fc.assert(
    fc.property(list, (inputs) => {
      const before = show(inputs);
      const target = inputs[0] instanceof Map ? new Map() : {};
      const expected = show(loose.merge(target, ...inputs));
      untyped.mergeInPlace(target, inputs[0]);
      untyped.mergeInPlace(target, ...inputs.slice(1));
      expect([show(target), show(inputs)]).toEqual([expected, before]);
    }),
    settings,
  );
});

test('nothing changes that went in, or that a resolver saw or returned', () => {
  fc.assert(
    fc.property(list, how, (inputs, rules) => {
      witnessed = [[deepFreeze(inputs), show(inputs)]];
      loose.mergeAll(inputs, rules);
      loose.merge(inputs[0], inputs[1]);
      for (const [value, before] of witnessed) expect(show(value)).toBe(before);
    }),
    settings,
  );
});

test('the root is new, and parts from one side are shared', () => {
  const at = (side: unknown, name: PropertyKey) =>
    Object.hasOwn(side as Members, name) ? (side as Members)[name] : undefined;
  fc.assert(
    fc.property(object, object, how, (left, right, rules) => {
      for (const merged of [loose.merge(left, right), loose.mergeWith(left, right, rules)]) {
        expect(merged === left || merged === right).toBe(false);
        for (const [side, other] of [
          [left, right],
          [right, left],
        ]) {
          for (const name of Reflect.ownKeys(side as Members)) {
            if (at(other, name) === undefined) expect(at(merged, name)).toBe(at(side, name));
          }
        }
      }
    }),
    settings,
  );
});

test('no prototype changes', () => {
  const builtIns = [Object, Object.prototype, Array.prototype, Map.prototype, Function.prototype];
  const snapshot = () => builtIns.map((builtIn) => Reflect.ownKeys(builtIn));
  const before = snapshot();
  fc.assert(
    fc.property(list, how, (inputs, rules) => {
      for (const merged of [loose.mergeAll(inputs, rules), loose.merge(inputs[0], inputs[1])]) {
        expect(Object.getPrototypeOf(merged)).toBe(Object.getPrototypeOf(inputs[0]));
      }
      expect(snapshot()).toEqual(before);
    }),
    settings,
  );
});
