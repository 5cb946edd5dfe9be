// Merge with a rule for each place
import { matchBy, mergeWith, sum, union } from 'digwell';

const monday = { visits: 3, tags: ['tea'], stock: [{ sku: 'tea', left: 9 }] };
const tuesday = {
  visits: 4,
  tags: ['tea', 'rye'],
  stock: [
    { sku: 'tea', left: 7 },
    { sku: 'rye', left: 2 },
  ],
};

mergeWith(monday, tuesday, { visits: sum, tags: union, stock: matchBy('sku') });

// A function of your own settles each conflict.
mergeWith({ tea: 5, rye: 3 }, { tea: 4, oat: 2 }, (left, right) => Math.min(left, right));
