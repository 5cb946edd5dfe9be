// Fails if a call costs the compiler more, or a bundle weighs more, than budgets.json allows.
// Nothing is timed. With --write, first sets each budget a little above what is used.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { builtDeclarations } from './built.js';
import { bundles, bundleSize } from './bundles.js';
import { costOf, validPaths } from './checker.js';
import { loneCalls, type LoneCall } from './large-types.js';
import { addedBy, costOfFile, type FileCost } from './lone-call.js';
import { messageKeysCost } from './message-keys.js';
import { count, table } from './table.js';

const file = join(import.meta.dirname, 'budgets.json');
const headroom = 1.03;

const used = new Map<string, number>();
const faults: string[] = [];

/** All the calls share one warm compiler, so the timeout only guards against a hang. */
function costUnlessStalled(call: LoneCall) {
  const run = () => costOfFile(call, builtDeclarations);
  try {
    return runInNewContext('run()', { run }, { timeout: 120_000 }) as FileCost;
  } catch (error) {
    return { time: Infinity, fault: String(error) };
  }
}

const samples = validPaths();
for (const name of [
  '`dig`',
  '`get` by string',
  '`set`',
  '`set` by string',
  '`update`',
  '`mergeWith`',
] as const) {
  const { perCall, errors } = costOf(name, samples);
  if (errors[0])
    faults.push(`${name} is refused on ${errors.length} paths. The first: ${errors[0]}`);
  else used.set(`Sampled paths: ${name}`, Math.round(perCall));
}

for (const call of loneCalls.filter(({ offer }) => !offer)) {
  const { instantiations = 0, fault } = addedBy(call, costUnlessStalled);
  if (fault) faults.push(`${call.title}: ${fault}`);
  else used.set(call.title, instantiations);
}

for (const widths of [
  [40, 50],
  [8, 5, 5, 10],
]) {
  const { listing, reading } = messageKeysCost(widths);
  const keys = `${widths.join(' × ')} message keys`;
  used.set(`${keys}: \`PathsOf\``, listing);
  if (reading > 2 * listing) faults.push(`${keys}: \`get\` costs more than listing them does.`);
}

for (const name of ['`dig`', '`dig`, `set`, `update`, `mergeWith`'] as const) {
  used.set(`Bytes: ${name}`, bundleSize(bundles[name]));
}

if (process.argv.includes('--write')) {
  const fresh = [...used].map(([name, amount]) => [name, Math.ceil(amount * headroom)] as const);
  writeFileSync(file, `${JSON.stringify(Object.fromEntries(fresh), null, 2)}\n`);
}
const budgets = JSON.parse(readFileSync(file, 'utf8')) as Record<string, number>;
const rows = [...used].map(([name, amount]) => {
  const budget = budgets[name] ?? 0;
  if (amount > budget) faults.push(`${name} is over its budget.`);
  return [name, count(amount), count(budget)];
});
console.log(table(['What', 'Instantiations or bytes', 'Budget'], rows));
for (const fault of faults) console.error(fault);
if (faults.length) process.exitCode = 1;
