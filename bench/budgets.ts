// Fails if a call costs the compiler more, or a bundle weighs more, than its budget. Nothing is timed.
import { bundles, bundleSize } from './bundles.js';
import { costOf, validPaths, type FormName } from './checker.js';
import { messageKeysCost } from './message-keys.js';
import { count, table } from './table.js';

const budgets = {
  /** Instantiations a call, averaged over the sampled paths. */
  calls: {
    '`dig`': 335,
    '`get` by string': 625,
    '`set`': 1070,
    '`set` by string': 1300,
    '`update`': 1505,
    '`mergeWith`': 3350,
  } satisfies Partial<Record<FormName, number>>,
  /** Catalogues of messages, by their keys at each level. `get` may cost twice what listing them does. */
  catalogues: [
    { widths: [40, 50], listing: 330_000 },
    { widths: [8, 5, 5, 10], listing: 400_000 },
  ],
  /** Bytes, minified and gzipped. Both miss their `aim`, so the budget is just above today's size. */
  bundles: {
    '`dig`': { aim: 1500, budget: 1975 },
    '`dig`, `set`, `update`, `mergeWith`': { aim: 6500, budget: 10_200 },
  } satisfies Partial<Record<keyof typeof bundles, { aim: number; budget: number }>>,
};

function judge(name: string, used: number, budget: number) {
  if (used > budget) process.exitCode = 1;
  return [name, count(used), count(budget), used > budget ? '**over**' : 'within'];
}

const samples = validPaths();
const calls = Object.entries(budgets.calls).map(([name, budget]) => {
  const { perCall, errors } = costOf(name as FormName, samples);
  // A call that is refused early would look cheap.
  if (errors.length) {
    console.error(
      `${name} does not compile on ${errors.length} of the paths. The first:`,
      errors[0],
    );
    process.exitCode = 1;
  }
  return judge(`Instantiations: ${name}`, Math.round(perCall), budget);
});
const catalogues = budgets.catalogues.flatMap(({ widths, listing: budget }) => {
  const { listing, reading } = messageKeysCost(widths);
  const keys = `${widths.join(' × ')} message keys`;
  return [
    judge(`Instantiations: \`PathsOf\` on ${keys}`, listing, budget),
    judge(`Instantiations: \`PathsOf\` and \`get\` on ${keys}`, reading, 2 * listing),
  ];
});
const sizes = Object.entries(budgets.bundles).map(([name, { aim, budget }]) => {
  const used = bundleSize(bundles[name as keyof typeof bundles]);
  const miss = used > aim ? ` (misses the aim of ${count(aim)})` : '';
  return judge(`Bytes: ${name}${miss}`, used, budget);
});
console.log(table(['What', 'Used', 'Budget', 'Result'], [...calls, ...catalogues, ...sizes]));
