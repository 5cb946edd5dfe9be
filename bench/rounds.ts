import { buildSync } from 'esbuild';
import { fork } from 'node:child_process';
import { once } from 'node:events';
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

/** How many times each process is timed. */
const rounds = 8;

/** Starts a contender's process, and waits until it is warm. */
async function start(worker: string, race: Race, name: string) {
  const child = fork(worker, [race.title, name], {
    // `RACE_NODE` names another Node to race on.
    execPath: process.env.RACE_NODE ?? process.execPath,
    execArgv: ['--expose-gc'],
    // immer and mutative leave out their development checks.
    env: { ...process.env, NODE_ENV: 'production' },
  });
  const ended = once(child, 'exit').then(() => undefined);
  async function answer() {
    const message = await Promise.race([once(child, 'message'), ended]);
    if (!message) throw new Error(`${name} failed in "${race.title}".`);
    return message[0] as number;
  }
  await answer();
  return {
    name,
    time: Infinity,
    ask: (wanted: 'time' | 'bytes') => {
      child.send(wanted);
      return answer();
    },
    stop() {
      child.kill();
      return ended;
    },
  };
}

/**
 * Each contender's fastest round. All are alive at once and take turns, so that a slow spell of the
 * machine falls on them alike. Only one works at any moment.
 */
export async function runHeat(worker: string, race: Race, names: string[], weighs = false) {
  const runners = [];
  try {
    for (const name of names) runners.push(await start(worker, race, name));
    for (let round = 0; round < rounds; round++) {
      for (const runner of round % 2 ? runners.toReversed() : runners) {
        runner.time = Math.min(runner.time, await runner.ask('time'));
      }
    }
    const readings = new Map<string, Reading>();
    for (const { name, time, ask } of runners) {
      readings.set(name, { time, bytes: weighs ? await ask('bytes') : NaN });
    }
    return readings;
  } finally {
    await Promise.all(runners.map((runner) => runner.stop()));
  }
}
