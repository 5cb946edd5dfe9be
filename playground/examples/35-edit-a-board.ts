// Find by fields, insert and move
import { deep, insert, move, remove, set, where } from 'digwell';

const board = {
  todo: [
    { id: 1, title: 'Boil water' },
    { id: 2, title: 'Warm the pot' },
  ],
  done: [{ id: 3, title: 'Buy tea' }],
};

set(board, ['todo', where({ id: 2 }), 'title'], 'Warm the cups');

insert(board, ['todo', 0], { id: 4, title: 'Fill the kettle' });

// Drag a card to the top of another list.
move(board, ['todo', where({ id: 1 })], ['done', 0]);

// Delete a card, whichever list it is in.
remove(board, [deep, where({ id: 3 })]);
