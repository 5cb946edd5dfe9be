import { describe, expect, test } from 'vitest';
import { openEditor } from '../support/editor.js';

// Long types are cut short here, as they are for a user.
const editor = openEditor(
  `
import { append, appendInPlace, dig, each, get, has, oneOf, put, remove, removeInPlace } from 'digwell';
import { set, setInPlace, update, updateInPlace, type PathsOf } from 'digwell';
import type { Deployment } from 'kubernetes-types/apps/v1.js';
import { config, shapes, some, state, user } from '../test-d/fixtures.js';
import type { Config, Shape, State, User } from '../test-d/fixtures.js';
interface Session { user: { name: string; age: number; tags: string[] } | null }
declare const session: Session;
declare const deployment: Deployment;
declare function setState(change: (session: Session) => Session): void;
`,
  { noErrorTruncation: false },
);

const generic = (code: string) =>
  `<T extends User, K extends keyof T, C extends Config, U>(t: T, k: K, c: C, u: U, list: T[]) => ${code};`;
const withSkip = (code: string) => code.replace(/\)(?=[^()]*$)/, ", { ifMissing: 'skip' })");

/** The wrong code, what its error says, and where that is advice, the code that follows it. */
type Mistake = [code: string, saying: string, mended?: string];

const missing = (code: string, parent: string): Mistake => [
  code,
  `${parent} may be missing: pass { ifMissing: 'skip' } or 'throw'`,
  withSkip(code),
];

const mistakes: Record<string, Mistake[]> = {
  'a typo': [
    [`dig(deployment, 'spec', 'template', 'spec', 'containrs');`, '"containers"'],
    [`get(deployment, 'spec.template.spec.containrs');`, '"spec.template.spec.containers"'],
    [`set(state, ['user', 'contact', 'emial'], '');`, `Did you mean '"email"'?`],
    [`set(config, 'db.port', 1, { ifMising: 'skip' });`, `'ifMissing'`],
    [generic(`dig(t, 'nmae')`), '"name" | "nick" | "contact"'],
    [generic(`set(t, 'contact.emial', '')`), '"contact.email"'],
    [generic(`set(list, [(item) => item === t, 'nmae'], '')`), '"name"'],
    [generic(`set(state, ['user', k], t[k])`), '"name" | "nick" | "contact"'],
    [generic(`dig(u, 'name')`), 'give it a constraint', generic(`dig(t, 'name')`)],
  ],
  'a wrong value': [
    [`set(state, 'mode', 'dim');`, '"light" | "dark"'],
    [generic(`set(t, 'contact.email', 1)`), `type 'string'`],
    [generic(`set(t, [k], 1)`), `'T[K]'`],
    [generic(`set(list, [0], user)`), `type 'T'`],
    [generic(`append(list, [], 1)`), `type 'T'`],
    [generic(`set(t, some<PathsOf<T, string>>(), 123)`), `'string`],
  ],
  'a missing parent': [
    missing(
      `const next: Session = session.user ? set(session, 'user.name', 'x') : session;`,
      'user',
    ),
    missing(`const next: Session | null = set(session, 'user.name', 'x');`, 'user'),
    missing(`const next: Deployment = set(deployment, 'spec.replicas', 3);`, 'spec'),
    missing(`const next: Config[] = set([config], [each, 'db', 'port'], 1);`, '[*].db'),
    missing(`const next: Config = update(config, 'db.port', (port = 0) => port + 1);`, 'db'),
    missing(`setInPlace(session, 'user.name', 'x');`, 'user'),
    missing(`set(some<{ seats?: Map<string, 1> }>(), ['seats', 'a'], 1);`, 'seats'),
    missing(`set(some<{ a: { seats?: Record<number, 1> } }>(), ['a', 'seats', 7], 1);`, 'a.seats'),
    missing(generic(`set(c, 'db.port', 1)`), 'db'),
    missing(generic(`set(some<{ draft?: T }>(), ['draft', k], t[k])`), 'draft'),
    [
      `setState((now) => set(now, 'user.name', 'x'));`,
      'user may be missing',
      `setState((now) => set(now, 'user.name', 'x', { ifMissing: 'throw' }));`,
    ],
    [
      `const next: Session = append(session, 'user.tags', 'x');`,
      'user may be missing: use update with ifMissing',
      `const next: Session = update(session, 'user.tags', (tags) => [...tags, 'x'], { ifMissing: 'skip' });`,
    ],
    [
      `appendInPlace(some<{ ids?: Set<1> }>(), 'ids', 1);`,
      'use updateInPlace with ifMissing',
      `updateInPlace(some<{ ids?: Set<1> }>(), 'ids', (ids) => ids.add(1), { ifMissing: 'skip' });`,
    ],
    [
      `const next: Session = put(session, 'user.name', 'x');`,
      'user may be missing: use set with ifMissing',
      `const next: Session = set(session, 'user.name', 'x', { ifMissing: 'skip' });`,
    ],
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
      'test it with has, or use oneOf',
      `set(shapes, [each, oneOf('radius')], 1); set(shapes, [(shape) => shape.kind === 'circle', 'radius'], 1);`,
    ],
    [
      `const load = some<{ at: { ok: false } | { ok: true; n: number } }>(); set(load, 'at.n', 1);`,
      'test it with has',
      `const load = some<{ at: { ok: false } | { ok: true; n: number } }>(); if (has(load, 'at', 'n')) set(load, 'at.n', 1);`,
    ],
  ],
};

/** The named types that a message may show, besides the user's own. */
const shown = ['Problem', 'Incomplete', 'ValueAt', 'PathsOf'];

describe.each(Object.entries(mistakes))('%s is one short error', (_, rows) => {
  test.each(rows)('%s', (code, saying, mended) => {
    const [error, ...others] = editor.errors(code);
    expect(others).toEqual([]);
    expect(error?.message).toContain(saying);
    expect(error?.message.length).toBeLessThan(400);
    const named = error?.message.match(/\w+(?=<)| extends /g) ?? [];
    expect(named.filter((name) => !shown.includes(name))).toEqual([]);
    if (mended) expect(editor.errors(mended)).toEqual([]);
  });
});

test.each([
  [`const next: Session | null = set(session, 'user.name', 'x');`, 'user'],
  [`const next: Deployment | null = set(deployment, 'spec.replicas', 3);`, 'spec'],
  [`const next: Config[] | undefined = set([config], [each, 'db', 'port'], 1);`, '[*].db'],
])('where the expected type may be null, the mend comes first: %s', (code, parent) => {
  const [error, ...others] = editor.errors(code);
  expect(others).toEqual([]);
  expect(error?.message.slice(0, 100)).toContain(`${parent} may be missing: pass { ifMissing`);
  expect(editor.errors(withSkip(code))).toEqual([]);
});

test('a typo after a spread and a predicate is the only error', () => {
  const code = `set(state, [...(['todos'] as const), (todo) => todo.id === 1, 'idd'], 1);`;
  expect(editor.errors(code)).toHaveLength(1);
});
