// A first look
import { dig, override, update } from 'digwell';

const order = { items: [{ sku: 'tea', price: 5 }] };

dig(order, 'items', -1, 'price');

// @ts-expect-error: a typo does not compile. Mend it, and the call runs.
dig(order, 'items', -1, 'prise');

update(order, 'items[*].price', (price) => price * 2);

const defaults = { db: { host: 'localhost', port: 5432 } };
override(defaults, { db: { port: 6543 } });
