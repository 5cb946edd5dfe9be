// Fails if a call costs the compiler more, or a bundle weighs more, than its budget. Nothing is timed.
import { bundles, bundleSize } from './bundles.js';
import { costOf, validPaths, type FormName } from './checker.js';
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
  /** Bytes, minified and gzipped. */
  bundles: {
    '`dig`': 1500,
    '`dig`, `set`, `update`, `mergeWith`': 6500,
  } satisfies Partial<Record<keyof typeof bundles, number>>,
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
const sizes = Object.entries(budgets.bundles).map(([name, budget]) =>
  judge(`Bytes: ${name}`, bundleSize(bundles[name as keyof typeof bundles]), budget),
);
console.log(table(['What', 'Used', 'Budget', 'Result'], [...calls, ...sizes]));
