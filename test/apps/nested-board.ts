// A task board whose cards hold cards of their own.
import { append, deep, dig, insert, move, remove, set, where } from 'digwell';

export interface Card {
  id: string;
  title: string;
  cards: Card[];
}

export interface Board {
  name: string;
  lists: { id: string; title: string; cards: Card[] }[];
}

/** `parent` is the id of a list or of a card. */
export type Action =
  | { type: 'add'; parent: string; id: string; title: string; at?: number }
  | { type: 'rename'; id: string; title: string }
  | { type: 'reorder'; list: string; from: number; to: number }
  | { type: 'reorder lists'; id: string; to: number }
  | { type: 'drag'; id: string; parent: string; at: number }
  | { type: 'drag above'; id: string; other: string }
  | { type: 'delete'; id: string };

export function reducer(board: Board, action: Action): Board {
  switch (action.type) {
    case 'add': {
      const { parent, id, title, at } = action;
      const card = { id, title, cards: [] };
      return at === undefined
        ? append(board, [deep, where({ id: parent }), 'cards'], card)
        : insert(board, [deep, where({ id: parent }), 'cards', at], card);
    }
    case 'rename':
      return set(board, [deep, where({ id: action.id }), 'title'], action.title, {
        ifMissing: 'throw',
      });
    case 'reorder': {
      const cards = ['lists', where({ id: action.list }), 'cards'] as const;
      return move(board, [...cards, action.from], [...cards, action.to]);
    }
    case 'reorder lists':
      return move(board, ['lists', (list) => list.id === action.id], ['lists', action.to]);
    case 'drag':
      return move(
        board,
        [deep, 'cards', where({ id: action.id })],
        [deep, where({ id: action.parent }), 'cards', action.at],
      );
    case 'drag above':
      return move(
        board,
        [deep, 'cards', where({ id: action.id })],
        [deep, 'cards', where({ id: action.other })],
      );
    case 'delete':
      return remove(board, [deep, where({ id: action.id })]);
  }
}

export const titleOf = (board: Board, id: string) => dig(board, deep, where({ id }), 'title');
