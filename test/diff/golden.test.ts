// Users store patches. These cases may be added to, but never changed.
import { applyPatch, diff, invertPatch, matchBy, toJsonPatch, type Patch } from 'digwell';
import { expect, test } from 'vitest';

interface Order {
  status: string;
  note?: string;
  paid?: null;
  items: { id: number; qty: number }[];
}

const before: Order = {
  status: 'open',
  note: 'Ring first',
  items: [1, 2, 3, 4].map((id) => ({ id, qty: 1 })),
};
const after: Order = {
  status: 'sent',
  items: [
    { id: 3, qty: 1 },
    { id: 4, qty: 2 },
    { id: 5, qty: 1 },
    { id: 1, qty: 1 },
  ],
  paid: null,
};

const stored = `[${[
  '{"op":"replace","path":["status"],"value":"sent","oldValue":"open"}',
  '{"op":"remove","path":["note"],"oldValue":"Ring first"}',
  '{"op":"remove","path":["items",1],"oldValue":{"id":2,"qty":1}}',
  '{"op":"move","from":["items",0],"path":["items",2]}',
  '{"op":"replace","path":["items",1,"qty"],"value":2,"oldValue":1}',
  '{"op":"add","path":["items",2],"value":{"id":5,"qty":1}}',
  '{"op":"add","path":["paid"],"value":null}',
].join()}]`;

test('a patch is written as it always was', () => {
  expect(JSON.stringify(diff(before, after, { items: matchBy('id') }))).toBe(stored);
});

test('a stored patch applies, and undoes', () => {
  const patch = JSON.parse(stored) as Patch<Order>;
  expect(applyPatch(before, patch)).toEqual(after);
  expect(applyPatch(after, invertPatch(patch))).toEqual(before);
});

test('a stored patch gives the JSON Patch that it always gave', () => {
  expect(toJsonPatch(JSON.parse(stored) as Patch<Order>)).toStrictEqual([
    { op: 'replace', path: '/status', value: 'sent' },
    { op: 'remove', path: '/note' },
    { op: 'remove', path: '/items/1' },
    { op: 'move', from: '/items/0', path: '/items/2' },
    { op: 'replace', path: '/items/1/qty', value: 2 },
    { op: 'add', path: '/items/2', value: { id: 5, qty: 1 } },
    { op: 'add', path: '/paid', value: null },
  ]);
});

test.each<[string, unknown, unknown, string]>([
  ['the root', 1, 'a', '[{"op":"replace","path":[],"value":"a","oldValue":1}]'],
  [
    'a Map',
    new Map([[1, { n: 1 }]]),
    new Map([[1, { n: 2 }]]),
    '[{"op":"replace","path":[1,"n"],"value":2,"oldValue":1,"through":"Map"}]',
  ],
  [
    'a Set',
    new Set(['a']),
    new Set(['b']),
    '[{"op":"remove","path":["a"],"oldValue":"a","through":"Set"},{"op":"add","path":["b"],"value":"b","through":"Set"}]',
  ],
])('a change of %s keeps its form', (_, earlier, later, text) => {
  expect(JSON.stringify(diff(earlier, later))).toBe(text);
  expect(applyPatch(earlier, JSON.parse(text))).toEqual(later);
});
