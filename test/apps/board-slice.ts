// Redux Toolkit: a task board, and a slice factory for any list of records.
import { createSlice, type PayloadAction } from '@reduxjs/toolkit';
import {
  append,
  appendInPlace,
  dig,
  digAll,
  each,
  get,
  oneOf,
  override,
  prependInPlace,
  remove,
  removeInPlace,
  set,
  setInPlace,
  update,
  updateInPlace,
  type Overrides,
} from 'digwell';

export interface Task {
  id: string;
  title: string;
  done: boolean;
  labels?: string[];
  assignee: { id: string; name: string } | null;
}

export interface Board {
  columns: Record<string, { title: string; tasks: Task[] }>;
  view: { density: 'compact' | 'cosy'; showDone: boolean; sort: { by: 'title' | 'id' } };
  draft?: { columnId: string; title: string };
}

interface TaskRef {
  columnId: string;
  taskId: string;
}

const initialState: Board = {
  columns: { todo: { title: 'To do', tasks: [] }, doing: { title: 'Doing', tasks: [] } },
  view: { density: 'cosy', showDone: true, sort: { by: 'id' } },
};

export const board = createSlice({
  name: 'board',
  initialState,
  reducers: {
    // These return the next state.
    taskAdded: (state, { payload }: PayloadAction<{ columnId: string; task: Task }>) =>
      append(state, ['columns', payload.columnId, 'tasks'], payload.task),
    taskToggled: (state, { payload: { columnId, taskId } }: PayloadAction<TaskRef>) =>
      update(
        state,
        ['columns', columnId, 'tasks', (task) => task.id === taskId, 'done'],
        (done) => !done,
      ),
    columnRenamed: (state, { payload }: PayloadAction<{ id: string; title: string }>) =>
      set(state, ['columns', payload.id, 'title'], payload.title, { ifMissing: 'skip' }),
    columnRemoved: (state, { payload }: PayloadAction<string>) =>
      remove(state, ['columns', payload]),
    doneCleared: (state) => remove(state, ['columns', each, 'tasks', (task) => task.done]),
    draftOpened: (state, { payload: columnId }: PayloadAction<string>) =>
      set(state, 'draft', { columnId, title: '' }),
    draftTyped: (state, { payload }: PayloadAction<string>) =>
      set(state, 'draft.title', payload, { ifMissing: 'skip' }),
    viewChanged: (state, { payload }: PayloadAction<Overrides<Board['view']>>) =>
      override(state, { view: payload }),

    // These change the draft.
    taskPinned(state, { payload }: PayloadAction<{ columnId: string; task: Task }>) {
      prependInPlace(state, ['columns', payload.columnId, 'tasks'], payload.task);
    },
    taskLabelled(state, { payload }: PayloadAction<{ taskId: string; label: string }>) {
      appendInPlace(
        state,
        ['columns', each, 'tasks', (task) => task.id === payload.taskId, 'labels'],
        payload.label,
      );
    },
    userRenamed(state, { payload: { id, name } }: PayloadAction<{ id: string; name: string }>) {
      setInPlace(
        state,
        ['columns', each, 'tasks', (task) => task.assignee?.id === id, 'assignee', 'name'],
        name,
        { ifMissing: 'skip' },
      );
    },
    taskDeleted(state, { payload: { columnId, taskId } }: PayloadAction<TaskRef>) {
      removeInPlace(state, ['columns', columnId, 'tasks', (task) => task.id === taskId]);
    },
    draftTrimmed(state) {
      updateInPlace(state, 'draft.title', (title) => title.trim(), { ifMissing: 'skip' });
    },
    draftClosed(state) {
      removeInPlace(state, 'draft');
    },
    sorted(state, { payload }: PayloadAction<Board['view']['sort']['by']>) {
      setInPlace(state, 'view.sort.by', payload);
    },
  },
  selectors: {
    selectTitles: (state): string[] => digAll(state, 'columns', each, 'tasks', each, 'title'),
    selectTask: (state, id: string): Task | undefined =>
      dig(state, 'columns', each, 'tasks', (task) => task.id === id),
    selectDraftTitle: (state): string => get(state, 'draft.title', ''),
  },
});

export interface ListState<Item> {
  items: Item[];
  request: { status: 'idle' | 'loading' | 'failed'; error?: string };
  starred: Record<string, boolean>;
}

export function createListSlice<Item extends { id: string }>(name: string) {
  const initialState: ListState<Item> = { items: [], request: { status: 'idle' }, starred: {} };

  return createSlice({
    name,
    initialState,
    reducers: {
      requested: (state) => set(state, 'request.status', 'loading'),
      failed(state, { payload }: PayloadAction<string>) {
        setInPlace(state, 'request', { status: 'failed', error: payload });
      },
      // A `Draft<Item>` takes no `Item`, so this starts from the plain state.
      received: (state, { payload }: PayloadAction<Item[]>): ListState<Item> =>
        set({ ...initialState, starred: state.starred }, 'items', payload),
      starred: (state, { payload: id }: PayloadAction<string>) =>
        update(state, ['starred', id], (starred) => !starred),
      deleted(state, { payload: id }: PayloadAction<string>) {
        removeInPlace(state, ['items', (item) => item.id === id]);
        removeInPlace(state, ['starred', oneOf(id)]);
      },
    },
    selectors: {
      selectById: (state, id: string): Item | undefined =>
        dig(state, 'items', (item) => item.id === id),
      selectIds: (state): string[] => digAll(state, 'items', each, 'id'),
      selectError: (state): string | undefined => get(state, 'request.error'),
    },
  });
}
