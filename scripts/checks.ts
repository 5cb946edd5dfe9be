import { availableParallelism } from 'node:os';
import { gaveUp } from './compilers.js';

export type Check = [name: string, findErrors: () => Promise<string[]>];

/** Runs one check on each core at a time and reports. Fails if any has errors, or if there is none. */
export async function runChecks(checks: Check[]) {
  const queue = checks.values();
  const seen = new Set<string>();
  const count = { passed: 0, failed: 0 };
  const workers = Array.from({ length: availableParallelism() }, async () => {
    for (const [name, findErrors] of queue) {
      const errors = await findErrors();
      count[errors.length ? 'failed' : 'passed']++;
      console.log(errors.length ? `FAIL ${name}: ${errors.length} errors` : `ok   ${name}`);
      // Most faults show under many settings; once is enough.
      for (const error of errors) if (!seen.has(error)) console.log(`       ${error}`);
      for (const error of errors) seen.add(error);
      // The rest would most likely take as long to say the same.
      if (seen.has(gaveUp)) break;
    }
  });
  await Promise.all(workers);
  const untried = checks.length - count.passed - count.failed;
  console.log(
    `${count.passed} passed, ${count.failed} failed${untried ? `, ${untried} not tried` : ''}`,
  );
  if (count.failed || !count.passed) process.exitCode = 1;
}
