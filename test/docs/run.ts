import { randomUUID } from 'node:crypto';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inspect, isDeepStrictEqual } from 'node:util';
import type ts from 'typescript';
import { root } from '../../scripts/root.js';
import type { Fault } from './blocks.js';
import type { Claim } from './claims.js';
import { instrument } from './instrument.js';

const show = (value: unknown) => inspect(value, { depth: null, breakLength: Infinity });
const showError = (error: unknown) =>
  error instanceof Error ? `${error.name}: ${error.message}` : show(error);

/** Runs a block as a module of its own, and checks its `=>` and `throws` claims. */
export async function run(source: ts.SourceFile, claims: Claim[]) {
  const faults: Fault[] = [];
  const checked = new Set<number>();
  let reached = 0;

  const docsProbe = {
    reach(line: number) {
      reached = line;
    },
    value(line: number, actual: unknown, claimed: unknown) {
      checked.add(line);
      if (isDeepStrictEqual(actual, claimed)) return;
      faults.push({ line, message: `The value is ${show(actual)}` });
    },
    threw(line: number, ...errors: unknown[]) {
      checked.add(line);
      const actual = errors.map(showError)[0] ?? 'nothing';
      const lines = claims.find((claim) => claim.line === line)?.lines ?? [];
      if (lines.some((_, last) => lines.slice(0, last + 1).join(' ') === actual)) return;
      faults.push({ line, message: `It throws ${actual}` });
    },
  };

  // Inside the checkout, so that imports resolve as they do in a test.
  const file = join(root, `build/example-${randomUUID()}.mjs`);
  mkdirSync(join(root, 'build'), { recursive: true });
  writeFileSync(file, instrument(source, claims));
  Object.assign(globalThis, { docsProbe });
  try {
    await import(file);
    for (const { line } of claims) {
      if (!checked.has(line)) faults.push({ line, message: 'This claim is never reached.' });
    }
  } catch (error) {
    faults.push({ line: reached, message: `Unclaimed ${showError(error)}` });
  } finally {
    rmSync(file);
  }
  return faults;
}
