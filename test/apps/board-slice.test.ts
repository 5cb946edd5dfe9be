import { configureStore } from '@reduxjs/toolkit';
import { describe, expect, it } from 'vitest';
import { board, createListSlice, type Task } from './board-slice.js';

const { actions, selectors } = board;
const write: Task = { id: 't1', title: 'Write', done: false, assignee: { id: 'u1', name: 'Ada' } };
const ship: Task = { id: 't2', title: 'Ship', done: false, assignee: null };

function startBoard() {
  const store = configureStore({ reducer: { board: board.reducer } });
  store.dispatch(actions.taskAdded({ columnId: 'todo', task: write }));
  store.dispatch(actions.taskPinned({ columnId: 'todo', task: ship }));
  return store;
}

describe('a Redux Toolkit slice', () => {
  it('adds, finds and deletes tasks', () => {
    const store = startBoard();
    expect(selectors.selectTitles(store.getState())).toEqual(['Ship', 'Write']);
    expect(selectors.selectTask(store.getState(), 't1')).toBe(write);

    store.dispatch(actions.taskDeleted({ columnId: 'todo', taskId: 't2' }));
    expect(selectors.selectTitles(store.getState())).toEqual(['Write']);
  });

  it('clears what is done, and shares the rest with the state before', () => {
    const store = startBoard();
    const before = store.getState().board;
    store.dispatch(actions.taskToggled({ columnId: 'todo', taskId: 't1' }));
    store.dispatch(actions.doneCleared());

    const after = store.getState().board;
    expect(after.columns.todo?.tasks).toEqual([ship]);
    expect(after.columns.doing).toBe(before.columns.doing);
    expect(before.columns.todo?.tasks).toEqual([ship, write]);
  });

  it('changes drafts below optional and null parents', () => {
    const store = startBoard();
    store.dispatch(actions.taskLabelled({ taskId: 't1', label: 'docs' }));
    store.dispatch(actions.userRenamed({ id: 'u1', name: 'Ada L.' }));
    expect(store.getState().board.columns.todo?.tasks).toEqual([
      ship,
      { ...write, labels: ['docs'], assignee: { id: 'u1', name: 'Ada L.' } },
    ]);
  });

  it('renames a column only while it exists', () => {
    const store = startBoard();
    store.dispatch(actions.columnRemoved('todo'));
    store.dispatch(actions.columnRenamed({ id: 'todo', title: 'Gone' }));
    store.dispatch(actions.columnRenamed({ id: 'doing', title: 'Busy' }));
    expect(store.getState().board.columns).toEqual({ doing: { title: 'Busy', tasks: [] } });
  });

  it('edits the draft only while it is open', () => {
    const store = startBoard();
    const closed = store.getState();
    store.dispatch(actions.draftTyped('lost'));
    store.dispatch(actions.draftTrimmed());
    expect(store.getState()).toBe(closed);

    store.dispatch(actions.draftOpened('todo'));
    store.dispatch(actions.draftTyped(' Test '));
    store.dispatch(actions.draftTrimmed());
    expect(selectors.selectDraftTitle(store.getState())).toBe('Test');

    store.dispatch(actions.draftClosed());
    expect(selectors.selectDraftTitle(store.getState())).toBe('');
  });

  it('patches the view', () => {
    const store = startBoard();
    store.dispatch(actions.viewChanged({ density: 'compact' }));
    store.dispatch(actions.sorted('title'));
    expect(store.getState().board.view).toEqual({
      density: 'compact',
      showDone: true,
      sort: { by: 'title' },
    });
  });
});

describe('a generic slice factory', () => {
  const tasks = createListSlice<Task>('tasks');
  const { selectById, selectIds, selectError } = tasks.getSelectors();

  it('follows a request', () => {
    const store = configureStore({ reducer: tasks.reducer });
    store.dispatch(tasks.actions.requested());
    expect(store.getState().request).toEqual({ status: 'loading' });
    store.dispatch(tasks.actions.failed('offline'));
    expect(selectError(store.getState())).toBe('offline');
  });

  it('stars and deletes items', () => {
    const store = configureStore({ reducer: tasks.reducer });
    store.dispatch(tasks.actions.received([write, ship]));
    store.dispatch(tasks.actions.starred('t1'));
    store.dispatch(tasks.actions.starred('t2'));
    store.dispatch(tasks.actions.deleted('t1'));

    expect(selectIds(store.getState())).toEqual(['t2']);
    expect(selectById(store.getState(), 't2')).toBe(ship);
    expect(store.getState().starred).toEqual({ t2: true });
  });
});
