import { concat, deep, drop, each, oneOf, sum, union, where } from 'digwell';
import { untyped as u } from '../support/untyped.js';
import type { State } from './frameworks.js';

type Call = (state: State) => unknown;

const isEven = (n: number) => n % 2 === 0;
const double = (n: number) => n * 2;
const row = (state: State, index: number) => state.rows[index] as State['rows'][number];

/** Paths, each with a statement that changes what is at it. Most begin as a miss. */
export const paths: Record<string, [path: unknown[], change: Call]> = {
  'a key': [['user', 'name'], (s) => (s.user.name = 'Bo')],
  'a key that goes': [['user', 'name'], (s) => delete s.user.name],
  'a missing key': [['user', 'email'], (s) => (s.user.email = 'a@b')],
  'a missing parent': [['user', 'home', 'city'], (s) => (s.user.home = { city: 'Oslo' })],
  'an index': [['list', 0], (s) => s.list.shift()],
  'an index past the end': [['list', 4], (s) => s.list.push(5)],
  'an index from the end': [['list', -1], (s) => s.list.push(5)],
  'an index before the start': [['list', -5], (s) => s.list.push(5)],
  'a length': [['list', 'length'], (s) => s.list.pop()],
  'a Map entry': [['map', 'size', 'n'], (s) => s.map.set('size', { n: 9 })],
  'a missing Map entry': [['map', 'data', 'n'], (s) => s.map.set('data', { n: 9 })],
  'a missing member': [['set', 'z'], (s) => s.set.add('z')],
  'each of an empty array': [['rows', 1, 'tags', each], (s) => row(s, 1).tags.push('b')],
  'a missing key below each': [['rows', each, 'note'], (s) => (row(s, 1).note = 'new')],
  'a predicate on an object': [['user', (v: unknown) => v === 7], (s) => (s.user.pin = 7)],
  'a predicate on a Map': [
    ['map', (_: unknown, k: string) => k === 'c'],
    (s) => s.map.set('c', { n: 9 }),
  ],
  'a predicate on a Set': [['set', (v: string) => v === 'z'], (s) => s.set.add('z')],
  oneOf: [['user', oneOf('email', 'name')], (s) => (s.user.email = 'a@b')],
  deep: [[deep, 'note'], (s) => (row(s, 1).note = 'new')],
};

export const reads: Record<string, (state: State, path: unknown[]) => unknown> = {
  dig: (state, path) => u.dig(state, ...path),
  get: (state, path) => u.get(state, path, 'none'),
  has: (state, path) => u.has(state, ...path),
  digAll: (state, path) => u.digAll(state, ...path),
  digEntries: (state, path) => u.digEntries(state, ...path),
  digOrThrow(state, path) {
    try {
      return u.digOrThrow(state, ...path);
    } catch (error) {
      return String(error);
    }
  },
};

type Writer = 'set' | 'update' | 'remove' | 'append' | 'prepend';
type Write = [name: Writer, path: unknown[], values: () => unknown[], statement: Call];

/** Writes, each with the statements that it stands for. */
export const writes: Record<string, Write> = {
  'set a key': ['set', ['user', 'name'], () => ['Bo'], (s) => (s.user.name = 'Bo')],
  'set a new key': ['set', ['user', 'pin'], () => [7], (s) => (s.user.pin = 7)],
  'set below a new parent': ['set', ['user', 'a', 'b'], () => [7], (s) => (s.user.a = { b: 7 })],
  'set an element': ['set', ['list', 1], () => [9], (s) => (s.list[1] = 9)],
  'set the last element': ['set', ['list', -1], () => [9], (s) => (s.list[3] = 9)],
  'set a new element': ['set', ['list', 4], () => [9], (s) => (s.list[4] = 9)],
  'set a Map entry': ['set', ['map', 'a'], () => [{ n: 9 }], (s) => s.map.set('a', { n: 9 })],
  'set a new Map entry': [
    'set',
    ['map', 'data'],
    () => [{ n: 9 }],
    (s) => s.map.set('data', { n: 9 }),
  ],
  'set through a Map': [
    'set',
    ['map', 'a', 'n'],
    () => [9],
    (s) => Object.assign(s.map.get('a') ?? {}, { n: 9 }),
  ],
  'set at a predicate': [
    'set',
    ['rows', (r: { id: number }) => r.id === 2, 'note'],
    () => ['new'],
    (s) => (row(s, 1).note = 'new'),
  ],
  'set at each': [
    'set',
    ['rows', each, 'note'],
    () => ['new'],
    (s) => s.rows.map((r) => (r.note = 'new')),
  ],
  'update a key': ['update', ['user', 'age'], () => [double], (s) => (s.user.age = 72)],
  'update elements': [
    'update',
    ['list', isEven],
    () => [double],
    (s) => Object.assign(s.list, { 1: 4, 3: 8 }),
  ],
  'remove a key': ['remove', ['user', 'name'], () => [], (s) => delete s.user.name],
  'remove an element': ['remove', ['list', 0], () => [], (s) => s.list.splice(0, 1)],
  'remove the last element': ['remove', ['list', -1], () => [], (s) => s.list.splice(3, 1)],
  'remove elements': ['remove', ['list', isEven], () => [], (s) => s.list.splice(1, 3, 3)],
  'remove a Map entry': ['remove', ['map', 'a'], () => [], (s) => s.map.delete('a')],
  'remove a member': ['remove', ['set', 'x'], () => [], (s) => s.set.delete('x')],
  'append elements': ['append', ['list'], () => [5, 6], (s) => s.list.push(5, 6)],
  'append to each': [
    'append',
    ['rows', each, 'tags'],
    () => ['b'],
    (s) => s.rows.map((r) => r.tags.push('b')),
  ],
  'append a member': ['append', ['set'], () => ['z'], (s) => s.set.add('z')],
  'append to a new list': [
    'append',
    ['user', 'pets'],
    () => ['cat'],
    (s) => (s.user.pets = ['cat']),
  ],
  'set at any depth': [
    'set',
    [deep, 'n'],
    () => [9],
    (s) => [...s.map.values()].map((entry) => (entry.n = 9)),
  ],
  'update at any depth': [
    'update',
    [deep, 'id'],
    () => [double],
    (s) => s.rows.map((r) => (r.id *= 2)),
  ],
  'remove at any depth': ['remove', [deep, 'name'], () => [], (s) => delete s.user.name],
  'append at any depth': [
    'append',
    [deep, 'tags'],
    () => ['b'],
    (s) => s.rows.map((r) => r.tags.push('b')),
  ],
  'prepend elements': ['prepend', ['list'], () => [5, 6], (s) => s.list.unshift(5, 6)],
};

const patch = () => ({
  user: { age: 1, pin: 7 },
  list: [9],
  map: new Map([['a', { n: 5 }]]),
  set: new Set(['z']),
});

/** Every function that gives new data. */
export const copies: Record<string, Call> = {
  ...Object.fromEntries(
    Object.entries(writes).map(([title, [name, path, values]]): [string, Call] => [
      title,
      (s) => u[name](s, path, ...values()),
    ]),
  ),
  insert: (s) => u.insert(s, ['rows', where({ id: 2 })], { id: 3, tags: [] }),
  move: (s) => u.move(s, 'rows[0].tags[0]', 'rows[1].tags[0]'),
  'merge with drop in a layer': (s) => u.merge(s, { user: { name: drop } }),
  put: (s) => u.put(s, ['map', 'a', 'm'], 1),
  'update the members of a Set': (s) => u.update(s, ['set', each], (v: string) => `${v}!`),
  pick: (s) => u.pick(s, 'user.age', 'list[-1]', 'rows[*].id', 'map[*].n', ['set', each]),
  'pick at any depth': (s) => u.pick(s, [deep, 'n']),
  omit: (s) => u.omit(s, 'user.name', 'list[0]', 'list[-1]', 'map.a', 'set.x', [deep, 'tags']),
  flatten: (s) => u.flatten({ user: s.user, list: s.list, rows: s.rows }),
  unflatten: (s) => [u.unflatten(s.user), u.unflatten(s.map)],
  byIndex: (s) => u.mergeWith(s, patch(), { list: u.byIndex(sum) }),
  merge: (s) => u.merge(s, patch()),
  'merge, from the right': (s) => u.merge(patch(), s),
  'merge with drop': (s) => u.mergeWith(s, patch(), { map: { a: () => drop } }),
  mergeWith: (s) => u.mergeWith(s, patch(), { list: concat, set: union, [deep]: sum }),
  'mergeWith, from the right': (s) => u.mergeWith(patch(), s, { set: union, [deep]: sum }),
  'mergeWith, on both sides': (s) => u.mergeWith(s, s, { list: concat, set: union, [deep]: sum }),
  mergeAll: (s) => u.mergeAll([s, patch(), s, patch()], { list: concat, set: union }),
  override: (s) => u.override(s, patch()),
};
