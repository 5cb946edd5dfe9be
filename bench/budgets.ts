// Fails if a call costs the compiler more, or a bundle weighs more, than its budget. Nothing is timed.
import { manyPlaces } from '../test/support/many-places.js';
import { bundles, bundleSize } from './bundles.js';
import { costOf, validPaths, type FormName } from './checker.js';
import { loneCallCost } from './lone-call.js';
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
    '`mergeWith`': 3820,
  } satisfies Partial<Record<FormName, number>>,
  /** Instantiations of a lone `pick` of ten paths, and of a lone `remove` through `deep`. */
  manyPlaces: {
    'Hooks.PullRequestEvent': { pick: 125_000, remove: 90_000 },
    'Apps.Deployment': { pick: 35_000, remove: 30_000 },
    'Estree.FunctionDeclaration': { pick: 40_000, remove: 25_000 },
  } as Record<string, { pick: number; remove: number }>,
  /** Instantiations of a lone `override` on Vite's `UserConfig`, by its layers. */
  layers: {
    data: 3000,
    'null, data.base && data, { server: { port: 1 } }': 4000,
    '{} as Partial<typeof data>': 3000,
  },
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
const loneCalls = manyPlaces.flatMap(({ root, ...call }) =>
  (['pick', 'remove'] as const).map((name) =>
    judge(
      `Instantiations: \`${name}\` on \`${root}\``,
      loneCallCost(root, call[name]),
      budgets.manyPlaces[root]?.[name] ?? 0,
    ),
  ),
);
const overrides = Object.entries(budgets.layers).map(([layers, budget]) =>
  judge(
    `Instantiations: \`override(data, ${layers})\` on \`UserConfig\``,
    loneCallCost("import('vite').UserConfig", `digwell.override(data, ${layers})`),
    budget,
  ),
);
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
console.log(
  table(
    ['What', 'Used', 'Budget', 'Result'],
    [...calls, ...loneCalls, ...overrides, ...catalogues, ...sizes],
  ),
);
