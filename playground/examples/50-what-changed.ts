// What changed, and how to undo it
import { applyPatch, changesAt, diff, invertPatch, toJsonPatch } from 'digwell';

const before = { note: '', items: [{ sku: 'tea', price: 5 }] };
const after = { note: 'gift', items: [{ sku: 'tea', price: 6 }] };

const patch = diff(before, after);
toJsonPatch(patch);

changesAt(before, after, 'items[*].price');

// Undo.
applyPatch(after, invertPatch(patch));
