// The edits of a task board: three lists of a hundred cards.
import { race } from '../race.js';

interface Card {
  id: number;
  title: string;
}
type Board = Record<'todo' | 'doing' | 'done', Card[]>;
interface Case {
  board: Board;
  at: number;
}

const cards = (first: number) => Array.from({ length: 100 }, (_, at) => ({ id: first + at, title: 'Tea' }));
const card = { id: -1, title: 'Rye' };

function cases(): Case[] {
  const board = { todo: cards(0), doing: cards(100), done: cards(200) };
  return Array.from({ length: 100 }, (_, at) => ({ board, at }));
}

/** The right answer, and the libraries that take the statements as they are. */
function byStatements(edit: (board: Board, at: number) => unknown) {
  const on = (at: number) => (draft: Board) => void edit(draft, at);
  return {
    expected: ({ board, at }: Case) => {
      const copy = structuredClone(board);
      edit(copy, at);
      return copy;
    },
    drafts: {
      async mutative() {
        const { create } = await import('mutative');
        return ({ board, at }: Case) => create(board, on(at));
      },
      async 'immer (no freezing)'() {
        const { produce, setAutoFreeze } = await import('immer');
        setAutoFreeze(false);
        return ({ board, at }: Case) => produce(board, on(at));
      },
    },
  };
}

const inserting = byStatements((board, at) => board.todo.splice(at, 0, card));

export const insert = race({
  title: '`insert`, into a list of 100',
  cases,
  expected: inserting.expected,
  contenders: {
    async digwell() {
      const { insert } = await import('digwell');
      return ({ board, at }) => insert(board, ['todo', at], card);
    },
    ...inserting.drafts,
  },
});

const moving = byStatements((board, at) => board.done.splice(at, 0, ...board.todo.splice(at, 1)));

export const move = race({
  title: '`move`, between lists of 100',
  cases,
  expected: moving.expected,
  contenders: {
    async digwell() {
      const { move } = await import('digwell');
      return ({ board, at }) => move(board, ['todo', at], ['done', at]);
    },
    ...moving.drafts,
  },
});

export const where = race({
  title: '`set` by `where`, in a list of 100',
  cases,
  expected: byStatements((board, at) => (board.todo[at] = { id: at, title: 'new' })).expected,
  contenders: {
    async digwell() {
      const { set, where } = await import('digwell');
      return ({ board, at }) => set(board, ['todo', where({ id: at }), 'title'], 'new');
    },
    async 'a predicate by hand'() {
      const { set } = await import('digwell');
      return ({ board, at }) => set(board, ['todo', ({ id }) => id === at, 'title'], 'new');
    },
  },
});
