// Change state without mutating it
import { append, remove, set, update } from 'digwell';

const state = {
  user: { name: 'Ada', visits: 1 },
  todos: [
    { title: 'Buy tea', done: true },
    { title: 'Bake bread', done: false },
  ],
};

const renamed = set(state, 'user.name', 'Grace');

// Only the path is copied. All else is shared with the input.
Object.is(renamed.todos, state.todos);

update(state.user, 'visits', (visits) => visits + 1);
append(state, 'todos', { title: 'Call home', done: false });
remove(state, ['todos', (todo) => todo.done]);
