// Makes one write on a million new rows, and prints its processor time and the peak memory as JSON.
import assert from 'node:assert/strict';
import { each, remove, removeInPlace, update, updateInPlace } from 'digwell';

interface Row {
  id?: number;
  v?: number;
}

const add = (v = 0) => v + 1;
const writes: Record<string, (rows: Row[]) => Row[]> = {
  update: (rows) => update(rows, [each, 'v'], add),
  updateInPlace: (rows) => updateInPlace(rows, [each, 'v'], add),
  remove: (rows) => remove(rows, [each, 'v']),
  removeInPlace: (rows) => removeInPlace(rows, [each, 'v']),
  'delete in a loop'(rows) {
    for (const row of rows) delete row.v;
    return rows;
  },
};

const [name = '', position] = process.argv.slice(2);
const write = writes[name];
if (!write) throw new Error(`No write "${name}".`);
// The engine deletes an object's last key in place, and for any other rebuilds the object.
const rows = Array.from({ length: 1e6 }, (_, id) =>
  position === 'last' ? { id, v: id } : { v: id, id },
);
gc?.();

const before = process.cpuUsage();
const result = write(rows);
const { user, system } = process.cpuUsage(before);
assert.deepEqual(result[7], name.startsWith('update') ? { id: 7, v: 8 } : { id: 7 });
console.log(
  JSON.stringify({ time: (user + system) * 1000, bytes: process.resourceUsage().maxRSS * 1024 }),
);
