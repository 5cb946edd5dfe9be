import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { describe, expect, it } from 'vitest';
import { editCell, editNumber, Table } from './react-table.js';

interface Order {
  id: string;
  customer: { name: string };
  payment?: { cents: number; card: string };
}

const paid: Order = { id: 'o1', customer: { name: 'Bo' }, payment: { cents: 450, card: 'visa' } };
const open: Order = { id: 'o2', customer: { name: 'Ada' } };

describe('a generic React table', () => {
  it('sorts, totals and shows rows by path', () => {
    const table = createElement(Table<Order>, {
      rows: [paid, open],
      columns: [
        { title: 'Customer', path: 'customer.name' },
        { title: 'Paid', path: 'payment.cents' },
      ],
      sortBy: 'customer.name',
      totalOf: 'payment.cents',
      selectedId: 'o1',
    });
    expect(renderToStaticMarkup(table)).toBe(
      '<table><caption>Customer, Paid: 450</caption><tbody>' +
        '<tr><td>Ada</td><td></td></tr>' +
        '<tr class="selected"><td>Bo</td><td>450</td></tr>' +
        '</tbody></table>',
    );
  });

  it('edits one cell', () => {
    const rows = editCell([paid, open], 'o2', 'customer', { name: 'Cy' });
    expect(rows).toEqual([paid, { id: 'o2', customer: { name: 'Cy' } }]);
    expect(rows[0]).toBe(paid);
  });

  it('edits a number only where its parent is', () => {
    expect(editNumber(paid, 'payment.cents', '500').payment).toEqual({ cents: 500, card: 'visa' });
    expect(editNumber(open, 'payment.cents', '500')).toBe(open);
  });
});
