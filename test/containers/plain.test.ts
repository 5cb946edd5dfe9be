import * as cookie from 'cookie';
import {
  digest,
  fingerprint,
  matchBy,
  merge,
  mergeAll,
  mergeWith,
  rejectConflicts,
  set,
  ValueMap,
} from 'digwell';
import querystring from 'fast-querystring';
import { createDraft, enableMapSet } from 'immer';
import { isObservable, observable } from 'mobx';
import { h as preact } from 'preact';
import { createElement, forwardRef, memo } from 'react';
import { proxy } from 'valtio/vanilla';
import { proxyMap } from 'valtio/vanilla/utils';
import { describe, expect, test } from 'vitest';
import { isReactive, reactive, h as vue } from 'vue';

type Tree = Record<string, unknown>;
type Merger = (left: unknown, right: unknown) => Tree;

/** The fast path, the walker, and the walker when it owns what it makes. */
const mergers: Merger[] = [
  (left, right) => merge(left as Tree, right as Tree),
  (left, right) => mergeWith(left as Tree, right as Tree, (_, later) => later),
  (left, right) => mergeAll([{}, left as Tree, right as Tree]),
];

const moduleUrl = 'data:text/javascript,export const page = "2"';
const namespace: unknown = await import(moduleUrl);

/** Bun puts a prototype under its namespaces. */
const bunNamespace: unknown = Object.create(
  Object.create(null, { __esModule: { get: () => undefined } }) as object,
  { page: { value: '2', enumerable: true }, [Symbol.toStringTag]: { value: 'Module' } },
);

/** Made as Jest makes its `process.env`: on the prototype of Node's own. */
const environment: unknown = Object.assign(
  Object.create(Object.getPrototypeOf(process.env) as object),
  { page: '2' },
);

describe.each<[string, unknown]>([
  ["Fastify's query", querystring.parse('page=2')],
  ['parsed cookies', cookie.parse('page=2')],
  ['a module namespace', namespace],
  ["Bun's module namespace", bunNamespace],
  ['an environment', environment],
])('%s is plain', (_, value) => {
  test('on either side of a merge, and at the root', () => {
    for (const run of mergers) {
      const defaults = { page: '1', size: '20' };
      expect(run({ q: defaults }, { q: value })).toEqual({ q: { page: '2', size: '20' } });
      expect(run({ q: value }, { q: { size: '5' } })).toEqual({ q: { page: '2', size: '5' } });
      expect(fingerprint(run(value, { size: '5' }))).toBe('{"page":"2","size":"5"}');
    }
  });

  test('to fingerprints, keys and rejectConflicts', () => {
    expect(digest(value)).toBe(digest({ page: '2' }));
    expect(new ValueMap([[value, 1]]).get({ page: '2' })).toBe(1);
    expect(() => mergeWith({ q: [value] }, { q: [{ page: '2' }] }, rejectConflicts)).not.toThrow();
  });

  test('and so is its copy', () => {
    const copy = set(value as Tree, ['size'], '5');
    expect(Reflect.ownKeys(copy)).toEqual(['page', 'size']);
    expect('__esModule' in copy).toBe(false);
  });
});

test('process.env merges into an ordinary object, and stays as it was', () => {
  for (const run of mergers) {
    const expected = { ...process.env, DIGWELL_MODE: 'test' };
    expect(run({ env: process.env }, { env: { DIGWELL_MODE: 'test' } }).env).toStrictEqual(
      expected,
    );
    expect(run(process.env, { DIGWELL_MODE: 'test' })).toStrictEqual(expected);
  }
  expect(process.env.DIGWELL_MODE).toBeUndefined();
});

test('a class is a class, even with no name and no methods', () => {
  const instance = new (class {
    size = 1;
  })();
  for (const value of [instance, Object.create({ size: 1 }) as object]) {
    expect(merge({ v: { old: 1 } }, { v: value }).v).toBe(value);
    expect(() => merge(value, {})).toThrow(
      'Input 1 must be a plain object, Map, array or Set, but is an instance of a class.',
    );
  }
});

test('an object that throws at a key it lacks still merges', () => {
  const strict = new Proxy<Tree>(
    { port: 1 },
    {
      get(target, key) {
        if (!(key in target)) throw new ReferenceError(String(key));
        return Reflect.get(target, key) as unknown;
      },
    },
  );
  for (const run of mergers) {
    expect(run({ env: strict }, { env: { a: 1 } })).toEqual({ env: { port: 1, a: 1 } });
    expect(run({ env: { a: 1 } }, { env: strict })).toEqual({ env: { port: 1, a: 1 } });
  }
});

describe.each<[string, object, object]>([
  ['a React element', createElement('a', { href: '/old' }), createElement('b')],
  ['memo', memo(() => null, Object.is), forwardRef(() => null)],
  ['forwardRef', forwardRef(() => null), memo(() => null)],
  ['a Preact node', preact('a', { href: '/old' }), preact('b', {})],
  [
    'a node of Preact 10',
    { ...preact('a', { href: '/old' }), constructor: undefined },
    { ...preact('b', {}), constructor: undefined },
  ],
  ['a Vue node', vue('a', { href: '/old' }), vue('b', {})],
])('%s is one value', (_, old, given) => {
  test('which wins or loses whole', () => {
    const settings = { size: 1 };
    for (const run of mergers) {
      expect(run({ icon: old }, { icon: given }).icon).toBe(given);
      expect(run({ icon: settings }, { icon: given }).icon).toBe(given);
      expect(run({ icon: old }, { icon: settings }).icon).toBe(settings);
    }
  });

  test('in matchBy too', () => {
    const [left, right] = [
      { ...old, id: 1 },
      { ...given, id: 1 },
    ];
    expect(mergeWith([left], [right], matchBy('id'))[0]).toBe(right);
  });

  test('and no input', () => {
    for (const run of mergers) expect(() => run(old, given)).toThrow('but is a UI element.');
  });
});

test('data that only looks like an element merges', () => {
  const node = { type: 'a', props: { x: 1 }, constructor: null, __v: 1 };
  for (const value of [node, { ...node, $$typeof: 'react.element' }]) {
    expect(merge({ value }, { value: { props: { y: 2 } } }).value.props).toEqual({ x: 1, y: 2 });
  }
});

test('a node that holds only data has a fingerprint', () => {
  expect(fingerprint(vue('a'))).toContain('"type":"a"');
});

enableMapSet();
const state = () => ({ user: { name: 'Ada' }, list: [{ id: 1 }], map: new Map([['a', 1]]) });
type State = ReturnType<typeof state>;

describe.each<[string, (value: State) => State]>([
  ['MobX', (value) => observable(value)],
  ['Vue', (value) => reactive(value)],
  ['valtio', (value) => proxy({ ...value, map: proxyMap(value.map) })],
  ['immer', (value) => createDraft(value)],
])('state of %s', (_, observe) => {
  test('has the fingerprint of its data, and is a key', () => {
    const observed = observe(state());
    expect(fingerprint(observed)).toBe(fingerprint(state()));
    const keyed = new ValueMap([[observed, 1]]);
    observed.user.name = 'Bo';
    observed.map.set('b', 2);
    expect([...keyed.keys()]).toEqual([state()]);
  });

  test('merges into containers that the framework does not know', () => {
    const observed = observe(state());
    const patch = { user: { age: 36 }, list: [{ id: 1, n: 2 }], map: new Map([['b', 2]]) };
    const results = [
      ...mergers.map((run) => run(observed, patch)),
      mergeWith(observed, patch, matchBy('id')),
    ];
    for (const result of results as State[]) {
      expect(fingerprint(result)).toBe(
        '{"list":[{"id":1,"n":2}],"map":Map{"a":1,"b":2},"user":{"age":36,"name":"Ada"}}',
      );
      for (const made of [result, result.user, result.list, result.map]) {
        expect(Object.getOwnPropertySymbols(made)).toEqual([]);
        expect(isObservable(made) || isReactive(made)).toBe(false);
      }
    }
    expect(fingerprint(observed)).toBe(fingerprint(state()));
  });

  test('merges from the right, and is copied as a root', () => {
    const observed = observe(state());
    const defaults = { user: { age: 1 }, map: new Map([['z', 0]]) };
    for (const run of mergers) {
      expect(fingerprint(run(defaults, observed))).toBe(
        '{"list":[{"id":1}],"map":Map{"a":1,"z":0},"user":{"age":1,"name":"Ada"}}',
      );
    }
    expect(Reflect.ownKeys(merge([], observed.list))).toEqual(['0', 'length']);
  });
});
