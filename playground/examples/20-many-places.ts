// Read many places at once
import { deep, digAll, digEntries, each } from 'digwell';

const shop = {
  orders: [
    { id: 1, paid: true, items: [{ price: 5 }, { price: 3 }] },
    { id: 2, paid: false, items: [{ price: 8 }] },
  ],
};

digAll(shop, 'orders', each, 'id');

// A test picks some of the elements.
digAll(shop, 'orders', (order) => !order.paid, 'items', each, 'price');

// At any depth, each with its path.
digEntries(shop, deep, 'price');
