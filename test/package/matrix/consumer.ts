// Ordinary calls of every export, as a user's module would make and export them. The matrix
// compiles this with and without `strict`, and emits its declarations.
import {
  append,
  appendInPlace,
  applyPatch,
  byIndex,
  changesAt,
  collect,
  concat,
  deep,
  DefaultMap,
  diff,
  dig,
  digAll,
  digEntries,
  digest,
  digOrThrow,
  drop,
  each,
  equal,
  fingerprint,
  flatten,
  formatPath,
  formatPointer,
  get,
  has,
  insert,
  invertPatch,
  keepLeft,
  keepRight,
  matchBy,
  merge,
  mergeAll,
  MergeError,
  mergeInPlace,
  mergePatch,
  mergeWith,
  move,
  nest,
  omit,
  oneOf,
  override,
  parsePath,
  parsePointer,
  PatchError,
  PathError,
  pick,
  prepend,
  prependInPlace,
  put,
  rejectConflicts,
  remove,
  removeInPlace,
  set,
  setInPlace,
  sum,
  toColumns,
  toJsonPatch,
  toMergePatch,
  toRows,
  unchecked,
  unflatten,
  union,
  update,
  updateInPlace,
  ValueMap,
  where,
  type Dig,
  type Flattened,
  type Merge,
  type Omitted,
  type Overrides,
  type PathsOf,
  type Picked,
  type Put,
  type Remove,
  type Updater,
  type ValidPath,
  type ValueAt,
} from 'digwell';

export interface Todo {
  id: number;
  title: string;
  done: boolean;
  tags: string[];
}

export interface State {
  user: { name: string; email?: string; address?: { city: string; zip: string } };
  todos: Todo[];
  scores: Record<string, number>;
  byId: Map<number, Todo>;
  point: [number, number];
  theme: 'light' | 'dark';
}

export interface Tree {
  label: string;
  children: Tree[];
}

declare const state: State;
declare const tree: Tree;
declare const patch: Partial<State>;

export const name = dig(state, 'user', 'name');
export const city = dig(state, 'user', 'address', 'city');
export const last = dig(state, 'todos', -1);
export const found = dig(state, 'todos', (todo) => todo.id === 3, 'title');
export const fromMap = dig(state, 'byId', 3, 'done');
export const email = digOrThrow(state, 'user', 'email');
export const present = has(state, 'user', 'address');
export const narrowed = has(state, 'user', 'address') ? state : null;
export const tags = digAll(state, 'todos', each, 'tags', each);
export const labels = digAll(tree, deep, 'label');
export const picked = digAll(state, 'user', oneOf('name', 'email'));
export const entries = digEntries(state, 'scores', each);
export const title = get(state, 'todos[0].title');

export const themed = set(state, ['theme'], 'dark');
export const renamed = set(state, 'user.name', 'Ada');
export const moved = set(state, ['user', 'address', 'city'], 'Oslo');
export const grown = put({}, ['ui', 'theme'], 'dark');
export const extended = put(state, ['user', 'age'], 36);
export const toggled = update(state, ['todos', (todo) => todo.id === 3, 'done'], (done) => !done);
export const retyped = update(state, ['todos', each, 'id'], (id) => String(id));
export const retypedTree = update(tree, ['children', 0, 'label'], (label) => label.length);
export const nameless = remove(state, ['user', 'name']);
export const appended = append(state, ['todos', 0, 'tags'], 'home');
export const prepended = prepend(state, 'todos[0].tags', 'work');
export const setHere = setInPlace(state, ['point', 0], 1);
export const updatedHere = updateInPlace(state, ['todos', each, 'id'], (id) => id + 1);
export const removedHere = removeInPlace(state, ['user', 'email']);
export const appendedHere = appendInPlace(state, ['todos', 0, 'tags'], 'home');
export const prependedHere = prependInPlace(state, ['todos', 0, 'tags'], 'work');

export const parsed = parsePath('todos[0].title');
export const parsedEach = parsePath('todos[*].title');
export const text = formatPath(['todos', 0]);
export const tokens = parsePointer('/todos/0');
export const pointer = formatPointer(['todos', 0]);
export const selector = oneOf('a', 'b');

export const patched = merge(state, patch);
export const layered = merge(state, ...[patch], present && { scores: { a: 1 } });
export const overridden = override(state, patch, present && { theme: 'dark' });
export const layer: Overrides<State> = { user: { name: 'Ada' } };
export const joined = merge({ a: { b: 1 } }, { a: { c: 'x' } }, { d: true });
export const trees = merge(tree, { children: [{ label: 1 }] });
export const dropped = mergeWith({ a: 1, b: 2 }, { b: 3 }, () => drop);
export const ruled = mergeWith(state, state, {
  user: { name: keepLeft, email: keepRight, [deep]: rejectConflicts },
  todos: matchBy('id', { tags: union }),
  scores: { [each]: sum },
  theme: (left, right) => (left === 'dark' ? left : right),
});
export const gathered = mergeAll([{ list: [1] }, { list: [2] }], concat);
export const byId = matchBy('id');
export const byIdWithRules = matchBy('id', { tags: union });
export const resolvers = { concat, keepLeft, keepRight, rejectConflicts, sum, union };

export const nested = nest(digEntries(state, 'scores', each));
export const rows = toRows({ id: [1, 2], name: ['a', 'b'] });
export const columns = toColumns(state.todos);

export const groups = new DefaultMap<string, number[]>(() => []);
export const counts = new DefaultMap((word: string) => word.length);
export const table = new DefaultMap<string, DefaultMap<string, number>>(
  () => new DefaultMap(() => 0),
);
export const plain = table.toObject();
export const cells = new ValueMap<[number, number], string>([[[1, 2], 'a']]);
export const key = fingerprint(state);
export const hash = digest(state);

export const codeOf = (error: unknown) =>
  error instanceof PathError || error instanceof MergeError ? error.code : null;

export const column: PathsOf<State, string> = 'user.name';
export const field = <const Path extends readonly unknown[]>(...path: ValidPath<State, Path>) =>
  dig<State, Path>(state, ...path);
export const wrapped = field('user', 'name');
export type Derived = [
  Dig<State, ['user']>,
  Put<State, ['user', 'age'], number>,
  Remove<State, ['user']>,
  Merge<State, { ready: true }>,
];

// A call can compile and still give a useless type, so the results are put to use.
export const numbers: number[] = [joined.a.b, ...gathered.list, ...rows.map((row) => row.id)];
export const strings: string[] = [name, email, grown.ui.theme, wrapped, ...tags];
export const states: State[] = [themed, toggled, appended, setHere, patched, ruled];

// Without `strict`, `unknown` is assignable to an object whose members are all optional.
declare const range: { limits?: { lo?: number; hi?: number } };
export const bounds: (number | undefined)[] = [
  dig(range, 'limits', 'lo'),
  set(range, ['limits', 'hi'], 1).limits.hi,
  ...digAll(range, 'limits', each),
];
// @ts-expect-error
dig(range, 'limits', 'mid');

// Generic wrappers whose return types are left to the compiler, which must be able to print them.
type Segments = readonly unknown[];
export const setter = <const Path extends string>(
  path: ValidPath<State, Path, 'set'>,
  value: ValueAt<State, Path>,
) => set(state, path, value);
export const updater = <const Path extends string>(
  path: ValidPath<State, Path, 'set'>,
  change: Updater<State, Path>,
) => update(state, path, change);
export const putter = <const Path extends string>(path: ValidPath<State, Path, 'put'>) =>
  put(state, path, 1);
export const remover = <const Path extends string>(path: ValidPath<State, Path, 'remove'>) =>
  remove(state, path);
export const lister = <const Path extends Segments>(...path: ValidPath<State, Path>) =>
  digAll(state, ...path);
export const merger = <Left extends object, Right extends object>(left: Left, right: Right) =>
  merge(left, right);
export const summer = <Item extends object>(items: Item[]) => mergeAll(items);
export const defaulter = <Data extends object>(data: Data, changes: Partial<Data>): Data =>
  merge(data, changes);
export const layerer = <Data extends object>(data: Data, ...layers: Partial<Data>[]) =>
  merge(data, ...layers);
export const scorer = <Data extends State>(left: Data, right: Data) =>
  mergeWith(left, right, { scores: { [each]: (one, other) => one + other } });
export const totaller = <Data extends State>(all: Data[]) =>
  mergeAll(all, { scores: { [each]: sum } });
export const boxer = <Value>(value: Value) => merge({ size: 1 }, { value });
export const overrider =
  <Data extends State>(data: Data) =>
  (...layers: Overrides<Data>[]) =>
    override(data, { theme: 'dark' }, ...layers);
export const lists = mergeAll([] as number[][], concat);
export const entrier = <const Path extends Segments>(...path: ValidPath<State, Path>) =>
  digEntries(state, ...path);
export const parser = <Text extends string>(text: Text) => parsePath(text);
export const namer = <Data extends State>(data: Data) => dig(data, 'user', 'name');

// Generic code, and the options.
export const skipped = set(state, 'user.address.city', 'Oslo', { ifMissing: 'skip' });
export const required = update(state, 'user.email', (text) => text.trim(), { ifMissing: 'throw' });
export const orElse = get(state, 'user.address.city', 'nowhere');
export const finder = <Item extends Todo>(items: Item[], id: number) =>
  dig(items, (item) => item.id === id);
export const cityOf = <Data extends State>(data: Data) => dig(data, 'user', 'address', 'city');
export const renamer = <Data extends State>(data: Data) => set(data, 'user.name', 'Bo');
export const stamper = <Data extends State>(data: Data) => put(data, 'seen.at', 1);
export const stripper = <Data extends State>(data: Data) => remove(data, 'user.name');
export const plucker = <Item, Key extends keyof Item>(items: Item[], key: Key) =>
  digAll(items, each, key);
export const editor = <Key extends keyof Todo>(key: Key, value: Todo[Key]) =>
  set(state, ['todos', 0, key], value);
export const cell = <Row>(row: Row, path: PathsOf<Row, number>) => get(row, path);
export const nuller = <const Path extends string>(path: ValidPath<State, Path>) =>
  get(state, path, null);
export const guarded = <const Path extends string>(
  path: ValidPath<State, Path, 'setExisting'>,
  value: ValueAt<State, Path>,
) => set(state, path, value, { ifMissing: 'throw' });
export const generic: [Todo | undefined, State, number[], number | undefined] = [
  finder(state.todos, 1),
  renamer(state),
  plucker(state.todos, 'id'),
  cell(state, 'point[0]'),
];

// Many places.
export const card = pick(state, 'user.name', ['todos', (todo) => !todo.done, 'title']);
export const titles: Picked<State, ['todos[*].title']> = card;
export const anonymous = omit(state, 'user.email', 'todos[*].tags');
export const blanked = set(tree, [deep, 'label'], '');
export const untagged = remove(state, [deep, 'tags']);
export const bare: Omitted<Tree, [[typeof deep, 'label']]> = remove(tree, [deep, 'label']);
export const flat: Flattened<State> = flatten(state);
export const flatTree = flatten(tree);
export const restored: State = unflatten(flat);
export const grownBack = unflatten({ 'user.name': 'Ada', 'point[0]': 1 });
export const aligner = byIndex(sum);
export const aligned = mergeWith(state, state, {
  point: aligner,
  todos: matchBy((todo: Todo) => todo.id),
});
export const chooser = <Data extends State>(data: Data) => pick(data, 'user.name', 'theme');
export const viewer = <const Paths extends PathsOf<State>[]>(...paths: Paths) =>
  pick(state, ...paths);
export const hider = <Data>(data: Data) => remove(data, [deep, 'token']);
export const flattener = <Data>(data: Data) => flatten(data);
export const unflattener = <Flat extends Record<string, number>>(record: Flat) => unflatten(record);

// What changed.
export const isSame = equal(state, state);
export const changes = diff(state, state, { todos: matchBy('id') });
export const undone = applyPatch(state, invertPatch(changes));
export const standard = toJsonPatch(changes);
export const renames = changesAt(state, state, 'user.name');
export const body = toMergePatch(state, state);
export const mergePatched = mergePatch(state, { user: { name: 'Bo' } });
export const failedAt = (error: unknown) => (error instanceof PatchError ? error.index : -1);
export const differ = <Data>(before: Data, after: Data) => diff(before, after);
export const bodyMaker = <Data>(before: Data, after: Data) => toMergePatch(before, after);
export const patcher = <Data>(data: Data, given: Partial<Data>) => mergePatch(data, given);
export const watcher = <Data extends State>(before: Data, after: Data) =>
  changesAt(before, after, 'theme');

// Functions that are wrapped whole.
declare function timed<Given extends unknown[], Result>(
  call: (...given: Given) => Result,
): (...given: Given) => Result;
export const timedGet = timed(get);
export const timedSet = timed(set);
export const timedUpdate = timed(update);
export const timedMerge = timed(merge);
export const timedPick = timed(pick);
export const timedOmit: typeof omit = timed(omit);
export const timedMergeWith: typeof mergeWith = timed(mergeWith);

// Paths that come at run time.
declare const names: string[];
export const marked = unchecked(names.join('.'));
export const filled: State = set(state, marked, 1, { ifMissing: 'force' });
export const shown = omit(tree, ...unchecked(names));
export const shower = <Data>(data: Data) => pick(data, ...unchecked(names));
export const dotted = flatten(state, { arrays: 'keep' });
export const posted = unflatten(new Map([['tag', 'a']]), collect, { gaps: 'close' });
export const laidOver: State = mergeInPlace(state, { user: { name: 'Bo' } });
export const timedFlatten = timed(flatten);

// Everyday edits.
export const isOpen = where({ done: false });
export const ticked: State = set(state, ['todos', where({ id: 1 }), 'done'], true);
export const open = state.todos.filter(where({ done: false }));
export const doubled: State = insert(state, ['todos', isOpen], ...state.todos);
export const raised: State = move(state, ['todos', where({ id: 1 })], 'todos[0]');
export const raiser = <Row extends { id: number }>(rows: Row[], id: number) =>
  move(rows, [where({ id })], [0]);
export const finderOf = <Row extends { id: number }>(rows: Row[], id: number) =>
  rows.find(where({ id }));
export const themeless = merge(state, { theme: drop });
export const timedMove = timed(move);
export const timedInsert = timed(insert);
