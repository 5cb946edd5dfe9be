// React: a table for any rows, with columns named by path.
import { dig, digAll, each, get, set, type PathsOf } from 'digwell';
import { createElement, type ReactElement } from 'react';

export interface TableProps<Row> {
  rows: Row[];
  columns: { title: string; path: PathsOf<Row, string | number> }[];
  sortBy: PathsOf<Row, string>;
  totalOf: PathsOf<Row, number>;
  selectedId?: string;
}

export function Table<Row extends { id: string }>(props: TableProps<Row>): ReactElement {
  const { rows, columns, sortBy, totalOf, selectedId } = props;
  const sortKey = (row: Row): string => get(row, sortBy, '');
  const sorted = rows.toSorted((a, b) => sortKey(a).localeCompare(sortKey(b)));
  const total = rows.reduce((sum, row) => sum + (get(row, totalOf) ?? 0), 0);
  const selected = dig(rows, (row) => row.id === selectedId);
  const titles: string[] = digAll(columns, each, 'title');

  return createElement(
    'table',
    null,
    createElement('caption', null, `${titles.join(', ')}: ${total}`),
    createElement(
      'tbody',
      null,
      sorted.map((row) =>
        createElement(
          'tr',
          { key: row.id, className: row === selected ? 'selected' : undefined },
          columns.map(({ path }) => createElement('td', { key: path }, get(row, path))),
        ),
      ),
    ),
  );
}

export function editCell<Row extends { id: string }, Key extends keyof Row>(
  rows: Row[],
  id: string,
  key: Key,
  value: Row[Key],
): Row[] {
  return set(rows, [(row) => row.id === id, key], value);
}

export function editNumber<Row>(row: Row, path: PathsOf<Row, number>, text: string): Row {
  return set(row, path, Number(text), { ifMissing: 'skip' });
}
