import { bundles, bundleSize } from '../bundles.js';
import { count, ratio, verdict } from '../table.js';
import type { Section } from './section.js';

function row(title: keyof typeof bundles, target: number, peers: Record<string, string> = {}) {
  function measure() {
    const bytes = bundleSize(bundles[title]);
    const others = Object.entries(peers).map(
      ([name, code]) => `${name} ${count(bundleSize(code))}`,
    );
    return [
      count(bytes),
      others.join(', '),
      count(target),
      ratio(bytes / target),
      verdict(bytes <= target),
    ];
  }
  return { title, measure };
}

export const sizes: Section = {
  title: 'Bundle size in bytes',
  head: ['Imports', 'digwell', 'Peers', 'Target', 'To the target', 'Result'],
  rows: [
    row('`dig`', 1200, { 'dot-prop `getProperty`': "export { getProperty } from 'dot-prop'" }),
    row('`dig`, `set`, `update`, `mergeWith`', 4500, {
      'immer `produce`': "export { produce } from 'immer'",
    }),
    row('Everything', 11_000),
  ],
};
