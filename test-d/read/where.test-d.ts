/* eslint-disable @typescript-eslint/no-unnecessary-type-parameters -- they are what is tested */
import {
  append,
  deep,
  dig,
  digAll,
  get,
  omit,
  pick,
  remove,
  removeInPlace,
  set,
  update,
  where,
  type ValidPath,
} from 'digwell';
import { expectAssignable, expectType } from 'tsd';
import {
  doc,
  id,
  mystery,
  some,
  state,
  type Block,
  type Doc,
  type Paragraph,
  type Section,
  type Todo,
  type User,
} from '../fixtures.js';

// It narrows what it matches.
expectType<Block[]>(digAll(doc, 'blocks', where({ id })));
expectType<Paragraph[]>(digAll(doc.blocks, where({ type: 'text' })));
expectType<Section[]>(digAll(doc, deep, where({ title: 'Hi' })));
expectType<User[]>(digAll(state, 'byId', where({ nick: undefined })));
expectType<string>(get(doc, ['blocks', where({ type: 'section', id }), 'title'], ''));
expectType<Doc>(set(doc, ['blocks', where({ type: 'section', id }), 'title'], 'Hi'));
expectType<Doc>(update(doc, [deep, where({ type: 'section' }), 'title'], (title) => title.trim()));
expectType<Doc>(append(doc, [deep, where({ id }), 'blocks'], { type: 'text', id }));
expectType<{ title: string }[]>(pick(doc.blocks, [where({ type: 'section' }), 'title']));
expectType<Section[]>(doc.blocks.filter(where({ type: 'section' })));
expectType<unknown>(dig(mystery, where({ id })));

// It says nothing of what it passes over.
expectType<Doc>(remove(doc, [deep, where({ id })]));
expectType<Doc>(remove(doc, [deep, where({ type: 'text' })]));
expectType<Block[]>(removeInPlace(doc.blocks, [deep, where({ id })]));
expectType<Block[]>(omit(doc.blocks, [where({ type: 'text' })]));
const block = some<Block>();
const isThatSection = where<Block, { type: 'section'; id: string }>({ type: 'section', id });
if (isThatSection(block)) expectType<string>(block.title);
else expectType<Block>(block);

// One that was made apart from its path is checked there.
const [isSection, isOdd] = [where({ type: 'section' }), where({ idd: 1 })];
expectType<Doc>(set(doc, ['blocks', isSection, 'title'], 'Hi'));
// @ts-expect-error: no block has idd
dig(doc, 'blocks', isOdd);
const aim = <const Path extends readonly unknown[]>(path: ValidPath<Doc, Path, 'set'>) => path;
aim(['blocks', where({ type: 'section' }), 'title']);
// @ts-expect-error: no block has idd
aim(['blocks', where({ idd: 1 }), 'id']);

// @ts-expect-error: there is no key 'idd'
remove(doc, [deep, where({ id, idd: id })]);
// @ts-expect-error: there is no such type
dig(doc.blocks, where({ type: 'txt' }));
// @ts-expect-error: an id is a number here
state.todos.filter(where({ id }));
// @ts-expect-error: a paragraph may have this id
set(doc, ['blocks', where({ id }), 'title'], 'Hi');
// @ts-expect-error: a label is no object
dig(state, 'labels', where({ id }));

// A lone predicate is inferred in `pick` and `omit` too.
expectType<Todo[]>(omit(state.todos, [(todo) => todo.status === 'done']));
expectType<Todo[]>(pick(state.todos, 0, [(todo) => todo.id > 1]));
// @ts-expect-error: there is no key 'dne'
omit(state.todos, [(todo) => todo.dne === true]);

export function generic<
  Row extends { id: string; n: number },
  Own extends Block,
  Id extends string,
>(rows: Row[], blocks: Own[], own: Id, part: Partial<Row>) {
  expectType<Row[]>(digAll(rows, where({ id })));
  expectType<Row[]>(digAll(rows, where(part)));
  expectType<Row[]>(set(rows, [where({ id: own }), 'n'], 1));
  expectType<Row[]>(remove(rows, [where({ id })]));
  expectAssignable<Row[]>(rows.filter(where({ id })));
  expectType<Own[]>(set(blocks, [where({ type: 'section' }), 'title'], 'Hi'));
  expectType<Doc>(set(doc, ['blocks', where({ type: 'section', id: own }), 'title'], 'Hi'));
  // @ts-expect-error: there is no key 'idd'
  dig(rows, where({ idd: 1 }));
}

// A record on the way hides no key of the others, and one of objects holds no such id.
type Card = { id: string; done: boolean; labels: Record<string, boolean> };
type Board = { columns: Record<string, Card[]>; byId: Record<string, Card> };
declare const board: Board;
expectType<Card | undefined>(dig(board, deep, where({ id })));
expectType<Board>(remove(board, [deep, where({ id })]));
expectType<Board>(set(board, [deep, where({ id }), 'done'], true));
// @ts-expect-error: there is no key 'idd'
dig(board, deep, where({ idd: id }));
