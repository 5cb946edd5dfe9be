/* eslint-disable @typescript-eslint/no-unnecessary-type-parameters -- they are what is tested */
import { deep, insert, move, unchecked, where } from 'digwell';
import { expectType } from 'tsd';
import {
  doc,
  id,
  index,
  some,
  state,
  type Doc,
  type Section,
  type State,
  type Todo,
} from '../fixtures.js';

const [todo, section] = [some<Todo>(), some<Section>()];

expectType<State>(insert(state, ['todos', index], todo, todo));
expectType<State>(insert(state, 'todos[0].tags[-1]', { name: '', hidden: false }));
expectType<Todo[]>(insert(state.todos, [(other) => other.id > 1], todo));
expectType<Doc>(insert(doc, [deep, 'blocks', where({ id })], { type: 'text', id }));
expectType<Doc>(insert(doc, ['contents', 'sections', 0], section));
expectType<Doc>(insert(doc, unchecked(id), 1));
expectType<unknown>(insert(doc, id, 1));
// @ts-expect-error: an item must fit
insert(state, ['todos', 0], section);
// @ts-expect-error: the path lacks a position
insert(state, 'todos', [todo]);
// @ts-expect-error: a tuple cannot grow
insert(state, ['point', 0], 1);
// @ts-expect-error: a Set has no positions
insert(state, ['labels', 'a'], 'b');
// @ts-expect-error: the path is empty
insert(state.todos, [], [todo]);

expectType<State>(move(state, 'todos[0]', 'todos[-1]'));
expectType<Todo[]>(move(state.todos, [(one) => one.id === 1], [(other) => other.id === 2]));
expectType<Doc>(move(doc, ['blocks', where({ type: 'section' })], ['contents', 'sections', 0]));
expectType<Doc>(move(doc, [deep, where({ id })], [deep, where({ id }), 'blocks', index]));
expectType<Doc>(move(doc, unchecked(id), 'blocks[0]'));
expectType<Doc>(move(doc, 'blocks[0]', unchecked(id)));
expectType<unknown>(move(doc, 'blocks[0]', id));
// @ts-expect-error: the block may be a paragraph
move(doc, ['blocks', where({ id })], ['contents', 'sections', 0]);
// @ts-expect-error: a member is no element
move(state, 'user.name', 'todos[0]');
// @ts-expect-error: there is no key 'tdos'
move(state, 'todos[0]', 'tdos[0]');

export function generic<Row extends { id: string }, Own extends State>(
  rows: Row[],
  row: Row,
  own: Own,
) {
  expectType<Row[]>(insert(rows, [index], row));
  expectType<Row[]>(move(rows, [where({ id })], [index]));
  expectType<Own>(move(own, ['todos', 0], ['todos', index]));
  expectType<Own>(move(own, unchecked(id), unchecked(id)));
  // @ts-expect-error: a todo is no tag
  move(own, ['todos', 0], ['todos', 1, 'tags', 0]);
}
