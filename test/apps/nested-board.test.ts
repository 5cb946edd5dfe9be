import { expect, test } from 'vitest';
import { failure } from '../errors/failure.js';
import { deepFreeze } from '../support/deep-freeze.js';
import { reducer, titleOf, type Action, type Board, type Card } from './nested-board.js';

const card = (id: string, ...cards: Card[]) => ({ id, title: id, cards });
const board: Board = deepFreeze({
  name: 'Tea',
  lists: [card('todo', card('a', card('x')), card('b'), card('c')), card('done')],
});
const outline = (cards: Card[]): string =>
  cards.map(({ id, cards: inner }) => (inner.length ? `${id}(${outline(inner)})` : id)).join(' ');

test.each<[Action, string]>([
  [{ type: 'add', parent: 'done', id: 'n', title: '' }, 'todo(a(x) b c) done(n)'],
  [{ type: 'add', parent: 'a', id: 'n', title: '', at: 0 }, 'todo(a(n x) b c) done'],
  [{ type: 'reorder', list: 'todo', from: 0, to: 2 }, 'todo(b c a(x)) done'],
  [{ type: 'reorder lists', id: 'done', to: 0 }, 'done todo(a(x) b c)'],
  [{ type: 'drag', id: 'x', parent: 'done', at: 0 }, 'todo(a b c) done(x)'],
  [{ type: 'drag', id: 'a', parent: 'c', at: 0 }, 'todo(b c(a(x))) done'],
  [{ type: 'drag above', id: 'x', other: 'a' }, 'todo(x a b c) done'],
  [{ type: 'delete', id: 'x' }, 'todo(a b c) done'],
])('%j', (action, wanted) => {
  expect(outline(reducer(board, action).lists)).toBe(wanted);
});

test('a new title leaves the other lists as they were', () => {
  const next = reducer(board, { type: 'rename', id: 'x', title: 'Boil' });
  expect(titleOf(next, 'x')).toBe('Boil');
  expect(next.lists[1]).toBe(board.lists[1]);
});

test.each<[Action, string]>([
  [{ type: 'drag', id: 'a', parent: 'x', at: 0 }, 'cycle'],
  [{ type: 'drag', id: 'a', parent: 'gone', at: 0 }, 'missing'],
  [{ type: 'rename', id: 'gone', title: '' }, 'missing'],
])('%j is refused', (action, code) => {
  expect(failure(() => reducer(board, action)).code).toBe(code);
});
