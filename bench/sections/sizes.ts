import { bundles, bundleSize } from '../bundles.js';
import { count } from '../table.js';
import type { Section } from './section.js';

function row(title: keyof typeof bundles, peers: Record<string, string> = {}) {
  function measure() {
    const bytes = bundleSize(bundles[title]);
    const others = Object.entries(peers).map(
      ([name, code]) => `${name} ${count(bundleSize(code))}`,
    );
    return [count(bytes), others.join(', ')];
  }
  return { title, measure };
}

export const sizes: Section = {
  title: 'Bundle size in bytes',
  head: ['Imports', 'digwell', 'Peers'],
  rows: [
    row('`dig`', { 'dot-prop `getProperty`': "export { getProperty } from 'dot-prop'" }),
    row('`get`', { 'lodash `get`': "export { default } from 'lodash/get.js'" }),
    row('`set`', { 'Ramda `assocPath`': "export { assocPath } from 'ramda'" }),
    row('`mergeWith`', { 'lodash `mergeWith`': "export { default } from 'lodash/mergeWith.js'" }),
    row('`pick`', { 'lodash `pick`': "export { default } from 'lodash/pick.js'" }),
    row('`dig`, `set`, `update`, `mergeWith`', {
      'immer `produce`': "export { produce } from 'immer'",
    }),
    row('Everything'),
  ],
};
