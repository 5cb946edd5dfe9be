import { expect } from 'vitest';
import { isFullSample } from '../support/sample-size.js';
import type { Case } from './cases.js';
import { judge } from './judge.js';

export function expectTruth(name: string, cases: Case[], exact: boolean) {
  const { checked, spoilt, ...faults } = judge(name, cases, exact);

  expect(faults).toEqual({ broken: [], refused: [], lies: [], vague: [] });
  // Each case has four runs, less those that are rightly refused or fall under a stated limit.
  // Their share varies more in a small sample.
  expect(checked).toBeGreaterThan((isFullSample ? 1.5 : 1) * cases.length);
  // A wrong value can pass only where `{}` or another member of a union covers it.
  expect(spoilt.caught).toBeGreaterThan(10 * spoilt.passed);
}
