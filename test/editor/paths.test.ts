import { describe, expect, test } from 'vitest';
import { openEditor } from '../support/editor.js';

const prelude = `
import { append, deep, dig, digAll, digEntries, digOrThrow, each, get, has, oneOf } from 'digwell';
import { put, remove, removeInPlace, set, setInPlace, update } from 'digwell';
import { config, isCircle, shapes, state, tree, user, some } from '../test-d/fixtures.js';
import type { Config, Shape, State, User } from '../test-d/fixtures.js';
`;
const editor = openEditor(prelude);

const userKeys = ['contact', 'name', 'nick'];
const todoKeys = ['due', 'id', 'status', 'tags'];

describe('completions', () => {
  test.each([
    [`dig(user, '‸')`, userKeys],
    [`dig(state, 'user', '‸')`, userKeys],
    [`dig(state, 'user', 'na‸')`, userKeys],
    [`dig(state, 'user', 'name‸')`, userKeys],
    [`dig(state, 'user', '‸', 'email')`, userKeys],
    [`dig(state, 'user', 'contact', '‸')`, ['email', 'phone']],
    [`dig(state, 'todos', -1, '‸')`, todoKeys],
    [`dig(state, 'todos', '‸')`, ['length']],
    [`dig(state, 'todos', 0, 'due', '‸')`, []],
    [`dig(state, 'byId', 'ada', '‸')`, userKeys],
    [`dig(config, 'db', '‸')`, ['host', 'port']],
    [`dig(shapes, 0, '‸')`, ['kind', 'radius', 'side']],
    [`dig(some<{ lo?: number; hi?: number }>(), '‸')`, ['hi', 'lo']],
    // Any string is a key here, the empty one typed so far included.
    [`dig(some<{ one: 1; [key: string]: number }>(), '‸')`, ['', 'one']],
    [`dig(some<Map<'a' | 'b', 1>>(), '‸')`, ['a', 'b']],
    [`digOrThrow(state, 'user', '‸')`, userKeys],
    [`has(state, 'user', '‸')`, userKeys],
    [`get(state, ['user', '‸'])`, userKeys],

    [`digAll(state, 'todos', each, '‸')`, todoKeys],
    [`digAll(state, 'todos', (todo) => todo.id === 3, '‸')`, todoKeys],
    [`digAll(state, 'todos', (todo) => todo.‸)`, todoKeys],
    [`digAll(state, 'todos', (t) => t.id > 3, 'tags', (g) => g.hidden, '‸')`, ['hidden', 'name']],
    [`digAll(state, 'todos', oneOf(0, 1), '‸')`, todoKeys],

    [`digAll(shapes, isCircle, '‸')`, ['kind', 'radius']],
    [`digEntries(tree, deep, '‸')`, ['children', 'left', 'length', 'value']],

    [`set(user, ['‸'], 1)`, userKeys],
    [`set(state, ['user', '‸'])`, userKeys],
    [
      `set(state, ['us‸er', 'name'], '')`,
      ['byId', 'labels', 'mode', 'point', 'scores', 'todos', 'user'],
    ],
    [`set(state, ['todos', (todo) => todo.id === 3, '‸'], 1)`, todoKeys],
    [`set(shapes, [0, '‸'], 1)`, ['kind']],
    [`put(state, ['user', '‸'], 1)`, userKeys],
    [`update(state, ['todos', each, '‸'], (value) => value)`, todoKeys],
    [`remove(state, ['user', '‸'])`, userKeys],
    [`append(state, ['todos', 0, '‸'])`, todoKeys],
    [`removeInPlace(state, ['user', '‸'])`, userKeys],

    [`set(state, ['mode'], '‸')`, ['dark', 'light']],
    [`set(state, 'todos[0].status', '‸')`, ['done', 'open']],
    [`set(state, ['todos', (todo) => todo.id === 3, 'status'], '‸')`, ['done', 'open']],
    [`setInPlace(state, ['mode'], '‸')`, ['dark', 'light']],
    [`append(some<{ a: ('x' | 'y')[] }>(), ['a'], '‸')`, ['x', 'y']],

    [`get(user, '‸')`, ['', '[*]', ...userKeys]],
    [`get(user, 'contact.‸')`, ['contact.email', 'contact.phone', 'contact[*]']],
    [`get(user, 'contact.em‸')`, ['contact.email', 'contact.phone', 'contact[*]']],
    [`get(state, 'todos[‸')`, ['todos.length', 'todos[*]', 'todos[0]']],
    [
      `get(tree, 'children[*].left.‸')`,
      ['.children', '.left', '.value', '[*]'].map((end) => `children[*].left${end}`),
    ],
    [`get({ a: { 'x.y': 1, '0': 2 } }, 'a.‸')`, ['a[*]', 'a["0"]', 'a["x.y"]'].sort()],
    [`set(user, 'contact.‸', '')`, ['contact.email', 'contact.phone', 'contact[*]']],

    [`get(user, 'name‸')`, userKeys],
    [`get(user, 'contact.email‸')`, ['contact.email', 'contact.phone']],
    [`set(state, 'todos[0].id‸', 1)`, todoKeys.map((key) => `todos[0].${key}`)],
    [`get({ a: 1, 'b.c': 2 }, 'a‸')`, ['a']],

    // What has been typed so far is a key of `oneOf` too.
    [`digAll(user, oneOf('name', '‸'))`, ['', ...userKeys]],
    [`set(state, ['user', oneOf('‸')], '')`, ['', ...userKeys]],
    [`get(state, 'todos[0].status', '‸')`, ['', 'done', 'open']],
    [`set(state, 'mode', 'dark', { ifMissing: '‸' })`, ['create', 'force', 'skip', 'throw']],

    [`<T extends User>(data: T) => dig(data, 'contact', '‸')`, ['email', 'phone']],
    [`<T extends User>(data: Partial<T>) => dig(data, '‸')`, userKeys],
    [`<T extends User>(list: T[]) => set(list, [(item) => !item.nick, '‸'], '')`, userKeys],
    [
      `<T extends User>(data: T) => set(data, 'contact.‸')`,
      ['contact.email', 'contact.phone', 'contact[*]'],
    ],
    [`<T extends State>(data: T) => set(data, 'mode', '‸')`, ['dark', 'light']],
    [`class Box { size = 1; m() { dig(this, '‸') } }`, ['m', 'size']],
  ])('%s', (code, names) => {
    expect(editor.completions(code)).toEqual(names);
  });
});

describe('a wrong call is one error, on the wrong part', () => {
  test.each([
    [`dig(user, 'contact', 'emial')`, `'emial'`, '"email" | "phone"'],
    [`dig(state, 'usre', 'contact', 'email')`, `'usre'`, '"todos"'],
    [`dig(state, 'tods', (todo) => todo.id === 3, 'id')`, `'tods'`, '"todos"'],
    [`dig(state, 'todos', (todo) => todo.id === 3, 'stauts')`, `'stauts'`, '"status"'],
    [`dig(state, 'todos', (todo) => todo.idd === 3)`, 'idd', `on type 'Todo'`],
    [`dig(state, 'point', 2)`, '2', '0 | 1'],
    [`dig(user, 'name', 'length')`, `'length'`, 'This value has no keys'],
    [`has(user, 'contact', 'emial')`, `'emial'`, '"email" | "phone"'],
    [`get(user, 'contact.emial')`, `'contact.emial'`, '"contact.email" | "contact.phone"'],
    [`get(state, 'byId..name')`, `'byId..name'`, 'byId[*]'],
    [`set(state, ['usre', 'name'], 'Bo')`, `'usre'`, '"user" | "todos"'],
    [`set(state, ['user', 'nmae'], 'Bo')`, `'nmae'`, '"name" | "nick" | "contact"'],
    [`set(state, ['mode'], 'dim')`, `'dim'`, '"light" | "dark"'],
    [`set(state, ['todos', (todo) => todo.id === 3, 'id'], 'x')`, `'x'`, `'number'`],
    [`set(shapes, [each, 'radius'], 1)`, `'radius'`, '"kind"'],
    [`set(tree, [deep, 'valeu'], 1)`, `'valeu'`, '"value"'],
    [`update(state, ['user', 'nmae'], (name) => name.trim())`, `'nmae'`, '"name"'],
    [`update(state, ['todos', (t) => t.id === 3, 'idd'], (n) => n + 1)`, `'idd'`, '"id"'],
    [
      `set(some<{ m?: Map<string, 1> }>(), ['m', 'a'], 1)`,
      `'a'`,
      'm may be missing: pass { ifMissing',
    ],
    [`put({}, ['users', 900000000, 'name'], '')`, '900000000', 'pass an id as a string'],
    [`append(state, ['user'], 1)`, `'user'`, 'This is not a list'],
    [`append(state, 'user', 1)`, `'user'`, 'This is not a list'],
    [`setInPlace(some<{ readonly a: 1 }>(), ['a'], 1)`, `'a'`, 'This is readonly'],
    [`removeInPlace(user, ['name'])`, `'name'`, 'use remove'],
    [`remove(user, [])`, '[]', 'at least one key'],
  ])('%s', (code, on, saying) => {
    expect(editor.errors(code)).toEqual([
      { on, message: expect.stringContaining(saying) as string },
    ]);
  });
});

describe('hovers', () => {
  test.each([
    [`dig(state, 'user')`, 'User'],
    [`dig(state, 'todos', 0)`, 'Todo | undefined'],
    [`digOrThrow(shapes, 0)`, 'Shape'],
    [`digAll(state, 'todos', each, 'tags', each)`, 'Tag[]'],
    [`digAll(shapes, (shape) => shape.kind === 'circle')`, 'Circle[]'],
    [`digEntries(state, 'byId', each)`, '[keys: ["byId", string], value: User][]'],
    [`set(state, ['user', 'name'], 'Bo')`, 'State'],
    [`set(some<{ a?: User; b: 1 }>(), ['a'], user)`, '{ a: User; b: 1; }'],
    [`put({}, ['ui', 'theme'], 'dark')`, '{ ui: { theme: string; }; }'],
    [`put({ user }, ['seen'], true)`, '{ user: User; seen: boolean; }'],
    [`put(user, ['name'], 'Bo')`, 'User'],
    [`update(state, ['todos', (todo) => todo.id === 3, 'id'], (n) => n + 1)`, 'State'],
    [`update(shapes, [(shape) => shape.kind === 'circle', 'radius'], (r) => r * 2)`, 'Shape[]'],
    [
      `update({ rows: [{ at: '' }] }, ['rows', each, 'at'], (at) => new Date(at))`,
      '{ rows: { at: Date; }[]; }',
    ],
    [`update([1], [0], String)`, '(string | number)[]'],
    [`remove({ user, token: '' }, ['token'])`, '{ user: User; }'],
    [`remove(state, ['todos', 0])`, 'State'],
  ])('%s', (code, type) => {
    expect(editor.hover(`const result‸ = ${code};`)).toBe(`const result: ${type}`);
  });

  test('after has', () => {
    expect(editor.hover(`if (has(config, 'ui', 'theme')) config.ui.theme‸;`)).toBe(
      '(property) theme: string',
    );
  });
});

test.each([
  [
    `set(state, ‸)`,
    'set(data: State, path: StringOrArrayPath<State, unknown>, value: ValueIn<State>, options: Optional<WriteOptions>): unknown',
  ],
  [
    `get(state, ‸)`,
    'get(data: State, path: StringOrArrayPath<State, unknown>, fallback: unknown): unknown',
  ],
  [
    `set(state, ['mode'], ‸)`,
    'set(data: State, path: readonly ["mode"], value: "light" | "dark", options: Optional<WriteOptions>): State',
  ],
])('signature help at %s is short', (code, signature) => {
  expect(editor.signature(code)).toBe(signature);
});

test('an optional member takes undefined unless exactOptionalPropertyTypes forbids it', () => {
  const code = `set(user, ['nick'], undefined)`;
  const exact = openEditor(prelude, { exactOptionalPropertyTypes: true });
  expect(editor.errors(code)).toEqual([]);
  expect(exact.errors(code).map(({ on }) => on)).toEqual(['undefined']);
});
