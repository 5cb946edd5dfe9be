import { buildSync } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { root } from '../scripts/root.js';
import { builtCode } from './built.js';
import type { Race } from './race.js';

/** For one call: nanoseconds, and bytes allocated. */
export interface Reading {
  time: number;
  bytes: number;
}

/** Compiles a worker, so that it runs on plain Node with no loader between it and the libraries. */
export function buildWorker(name: string) {
  // Beside the peers, and two levels down as test/support is, whose files find the root by their own place.
  const outdir = join(root, 'bench/build');
  buildSync({
    entryPoints: [join(root, `bench/${name}.ts`)],
    outdir,
    bundle: true,
    splitting: true,
    packages: 'external',
    alias: { digwell: builtCode },
    external: [builtCode],
    platform: 'node',
    format: 'esm',
  });
  return join(outdir, `${name}.js`);
}

export function median(values: number[]) {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}

/** Each contender's median reading. Every round starts new processes, in the opposite order. */
export function runRounds(worker: string, race: Race, rounds: number) {
  const runs = Object.keys(race.contenders).map((name) => ({ name, readings: [] as Reading[] }));
  for (let round = 0; round < rounds; round++) {
    for (const { name, readings } of round % 2 ? runs.toReversed() : runs) {
      const output = execFileSync(process.execPath, ['--expose-gc', worker, race.title, name], {
        encoding: 'utf8',
        // immer and mutative leave out their development checks.
        env: { ...process.env, NODE_ENV: 'production' },
      });
      readings.push(JSON.parse(output) as Reading);
    }
  }
  return runs.map(({ name, readings }) => ({
    name,
    time: median(readings.map(({ time }) => time)),
    bytes: median(readings.map(({ bytes }) => bytes)),
  }));
}
