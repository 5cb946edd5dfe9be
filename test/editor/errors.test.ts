import { describe, expect, test } from 'vitest';
import { openEditor } from '../support/editor.js';

const wide = (name: string) =>
  Array.from({ length: 30 }, (_, index) => `${name}${index}: string;`).join(' ');

// Long types are cut short here, as they are for a user.
const editor = openEditor(
  `
import { append, appendInPlace, dig, digAll, each, get, has, oneOf, put, remove, removeInPlace } from 'digwell';
import { set, setInPlace, update, updateInPlace, type PathsOf } from 'digwell';
import type { Deployment } from 'kubernetes-types/apps/v1.js';
import type { Dispatch, SetStateAction } from 'react';
import { config, shapes, some, state, user } from '../test-d/fixtures.js';
import type { Config, Shape, State, User } from '../test-d/fixtures.js';
interface Session { user: { name: string; age: number; tags: string[] } | null }
type Wide = { ${wide('first')} last: Config; ${wide('more')} };
declare const session: Session;
declare const deployment: Deployment;
declare const setState: Dispatch<SetStateAction<Session>>;
`,
  { noErrorTruncation: false },
);

const generic = (code: string) =>
  `<T extends User, K extends keyof T, C extends Config, U>(t: T, k: K, c: C, u: U, list: T[]) => ${code};`;
const withSkip = (code: string) => code.replace(/\)(?=[^()]*$)/, ", { ifMissing: 'skip' })");

/** The wrong code, what its error says, and where that is advice, the code that follows it. */
type Mistake = [code: string, saying: string | string[], mended?: string];

const missing = (code: string, parent: string): Mistake => [
  code,
  `${parent} may be missing: pass { ifMissing: 'skip' } or 'throw'`,
  withSkip(code),
];

/** The same where only the expected type makes it a mistake. The compiler names a `member` that may lack. */
const unexpected = (code: string, member: string, mended = withSkip(code)): Mistake => [
  code,
  ['IncompleteUnlessIfMissing<', member],
  mended,
];

const mistakes: Record<string, Mistake[]> = {
  'a typo': [
    [`dig(deployment, 'spec', 'template', 'spec', 'containrs');`, '"containers"'],
    [`get(deployment, 'spec.template.spec.containrs');`, '"spec.template.spec.containers"'],
    [`set(state, ['user', 'contact', 'emial'], '');`, `Did you mean '"email"'?`],
    [`set(config, 'db.port', 1, { ifMising: 'skip' });`, `'ifMissing'`],
    [`const next: Config = set(config, 'db.port', 1, { ifMissing: 'skp' });`, `"skip"`],
    [generic(`dig(t, 'nmae')`), '"name" | "nick" | "contact"'],
    [generic(`set(t, 'contact.emial', '')`), '"contact.email"'],
    [generic(`set(list, [(item) => item === t, 'nmae'], '')`), '"name"'],
    [generic(`set(state, ['user', k], t[k])`), '"name" | "nick" | "contact"'],
    [generic(`dig(u, 'name')`), 'give it a constraint', generic(`dig(t, 'name')`)],
  ],
  'a wrong value': [
    [`set(state, 'mode', 'dim');`, '"light" | "dark"'],
    [
      `const next: State = update(state, 'user.name', (name) => name.length);`,
      [`'user.name'`, `Type 'number' is not assignable to type 'string'`],
    ],
    [
      `const next: State = update(state, ['todos', (todo) => !todo.due, 'id'], String);`,
      [`'id'`, `Type 'string' is not assignable to type 'number'`],
    ],
    [`const next: State = update(state, 'user', (now) => ({ ...now, name: 1 }));`, `'user.name'`],
    [
      `const next: Session = update(session, 'user.age', String, { ifMissing: 'skip' });`,
      [`'age'`, `Type 'string' is not assignable to type 'number'`],
    ],
    [
      `setState((s) => update(s, 'user', (now) => { if (now) now.age++; }));`,
      `Type 'void' is not assignable`,
      `setState((s) => update(s, 'user', (now) => now && { ...now, age: now.age + 1 }));`,
    ],
    [`digAll(state, 'todos', (todo) => todo.id);`, `type 'boolean`],
    [`remove(state, ['todos', async (todo) => !todo.id]);`, `type 'boolean`],
    [generic(`remove(list, [(item) => item.name])`), `type 'boolean`],
    [generic(`get(t, k)`), 'StringOrArrayPath', generic(`get(t, [k])`)],
    [generic(`set(t, 'contact.email', 1)`), `type 'string'`],
    [generic(`set(t, [k], 1)`), `'T[K]'`],
    [generic(`set(list, [0], user)`), `type 'T'`],
    [generic(`append(list, [], 1)`), `type 'T'`],
    [generic(`set(t, some<PathsOf<T, string>>(), 123)`), `'string`],
  ],
  'a missing parent': [
    unexpected(
      `const next: Session = session.user ? set(session, 'user.name', 'x') : session;`,
      'user.age',
    ),
    unexpected(`const next: Session | null = set(session, 'user.name', 'x');`, 'user.age'),
    unexpected(`const next: Deployment = set(deployment, 'spec.replicas', 3);`, 'spec.selector'),
    unexpected(`const next: Config[] = set([config], [each, 'db', 'port'], 1);`, 'db.host'),
    unexpected(
      `const next: Session = update(session, 'user.age', (age = 0) => age + 1);`,
      'user.name',
    ),
    unexpected(
      `const next: Config = update(config, 'db.port', (port = 0) => port + 1);`,
      'db.host',
    ),
    missing(`setInPlace(session, 'user.name', 'x');`, 'user'),
    missing(`set(some<{ seats?: Map<string, 1> }>(), ['seats', 'a'], 1);`, 'seats'),
    missing(`set(some<{ a: { seats?: Record<number, 1> } }>(), ['a', 'seats', 7], 1);`, 'a.seats'),
    missing(generic(`set(c, 'db.port', 1)`), 'db'),
    missing(generic(`set(some<{ draft?: T }>(), ['draft', k], t[k])`), 'draft'),
    unexpected(
      `const next: Deployment | null = set(deployment, 'spec.replicas', 3);`,
      'spec.selector',
    ),
    unexpected(
      `const next: Config[] | undefined = set([config], [each, 'db', 'port'], 1);`,
      'db.host',
    ),
    unexpected(`const next: Wide = set(some<Wide>(), 'last.db.port', 1);`, 'last.db.host'),
    unexpected(
      `setState((now) => set(now, 'user.name', 'x'));`,
      'user.age',
      `setState((now) => set(now, 'user.name', 'x', { ifMissing: 'skip' }));`,
    ),
    unexpected(
      `const next: Session = append(session, 'user.tags', 'x');`,
      'user.name',
      `const next: Session = update(session, 'user.tags', (tags) => [...tags, 'x'], { ifMissing: 'skip' });`,
    ),
    [
      `const next: Session = { ...set(session, 'user.name', 'x') };`,
      ['IncompleteUnlessIfMissing<', 'user.age'],
      `const next: Session = { ...set(session, 'user.name', 'x', { ifMissing: 'skip' }) };`,
    ],
    [generic(`get(t, 'nick') satisfies string`), `'undefined' is not assignable`],
    [generic(`get(c, 'db.host') satisfies string`), `'undefined' is not assignable`],
    [
      `appendInPlace(some<{ ids?: Set<1> }>(), 'ids', 1);`,
      'use updateInPlace with ifMissing',
      `updateInPlace(some<{ ids?: Set<1> }>(), 'ids', (ids) => ids.add(1), { ifMissing: 'skip' });`,
    ],
    unexpected(
      `const next: Session = put(session, 'user.name', 'x');`,
      'user.age',
      `const next: Session = set(session, 'user.name', 'x', { ifMissing: 'skip' });`,
    ),
    [
      `set(some<{ list?: 1[] }>(), ['list', '0'], 1);`,
      'use a number',
      `set(some<{ list?: 1[] }>(), ['list', 0], 1);`,
    ],
    [`put({}, ['users', 7], 1);`, 'pass an id as a string', `put({}, ['users', '7'], 1);`],
  ],
  'a place that cannot change so': [
    [
      `setInPlace(some<Readonly<User>>(), 'name', '');`,
      'This is readonly: use the write that copies',
      `set(some<Readonly<User>>(), 'name', '');`,
    ],
    [
      generic(`setInPlace(some<Readonly<T>>(), 'name', '')`),
      'This is readonly: use the write that copies',
      generic(`set(some<Readonly<T>>(), 'name', '')`),
    ],
    [`removeInPlace(user, 'name');`, 'use remove', `remove(user, 'name');`],
    [generic(`removeInPlace(t, 'name')`), 'use remove', generic(`remove(t, 'name')`)],
    [
      `set(shapes, [each, 'radius'], 1);`,
      'test has(data, ...path), or use oneOf',
      `set(shapes, [each, oneOf('radius')], 1); set(shapes, [(shape) => shape.kind === 'circle', 'radius'], 1);`,
    ],
    [
      `const load = some<{ at: { ok: false } | { ok: true; n: number } }>(); set(load, 'at.n', 1);`,
      'test has(data, ...path)',
      `const load = some<{ at: { ok: false } | { ok: true; n: number } }>(); if (has(load, 'at', 'n')) set(load, 'at.n', 1);`,
    ],
  ],
};

/** The named types that a message may show, besides the user's own. */
const shown = [
  'Problem',
  'IncompleteUnlessIfMissing',
  'Partial',
  'Record',
  'Map',
  'Set',
  'Dig',
  'FoundAt',
  'ValueAt',
  'PathsOf',
  'StringOrArrayPath',
  'NonNullable',
  'Promise',
  'SetStateAction',
];

describe.each(Object.entries(mistakes))('%s is one error', (_, rows) => {
  test.each(rows)('%s', (code, saying, mended) => {
    const [error, ...others] = editor.errors(code);
    expect(others).toEqual([]);
    for (const words of [saying].flat()) expect(error?.message).toContain(words);
    const named = error?.message.match(/\w+(?=<)| extends /g) ?? [];
    expect(named.filter((name) => !shown.includes(name))).toEqual([]);
    if (mended) expect(editor.errors(mended)).toEqual([]);
  });
});

test('a wrong member below an optional parent is named last', () => {
  const code = `const next: Config = update(config, 'db', (db) => ({ ...db, port: '' }), { ifMissing: 'skip' });`;
  const [error, ...others] = editor.errors(code);
  expect(others).toEqual([]);
  expect(error?.message).toMatch(
    /'port' are incompatible.\s+Type 'string' is not assignable to type 'number'.$/,
  );
});

test('a typo after a spread and a predicate is the only error', () => {
  const code = `set(state, [...(['todos'] as const), (todo) => todo.id === 1, 'idd'], 1);`;
  expect(editor.errors(code)).toHaveLength(1);
});
