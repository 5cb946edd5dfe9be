// Measures one contender in a process of its own, and prints the reading as JSON.
import { do_not_optimize, measure } from 'mitata';
import { GCProfiler } from 'node:v8';
import { growth } from './growth.js';
import { races } from './races/index.js';
import type { Reading } from './rounds.js';

/** Processor time, unlike the clock, does not count what other programs do meanwhile. */
function now() {
  const { user, system } = process.cpuUsage();
  return (user + system) * 1000;
}

/** What a call adds to the heap, plus what the collector takes away during it. */
function allocatedBy(run: () => unknown) {
  const profiler = new GCProfiler();
  profiler.start();
  const before = process.memoryUsage().heapUsed;
  do_not_optimize(run());
  let bytes = process.memoryUsage().heapUsed - before;
  for (const { beforeGC, afterGC } of profiler.stop().statistics) {
    bytes += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
  }
  return bytes;
}

const [title, name = ''] = process.argv.slice(2);
// A race and a job that grows may have one title.
const prepare = [...races, ...growth].find(
  (race) => race.title === title && name in race.contenders,
)?.contenders[name];
if (!prepare) throw new Error(`No contender "${name}" in "${String(title)}".`);
const { run, calls } = await prepare();
// The garbage from loading and checking must not be collected at the contender's expense.
gc?.();

const options = { now, gc: false, min_samples: 2, min_cpu_time: 3e8, batch_samples: 32 };
// The first measurement only warms the engine up.
await measure(run, { ...options });
const { avg } = await measure(run, { ...options });
const reading: Reading = { time: avg / calls, bytes: allocatedBy(run) / calls };
console.log(JSON.stringify(reading));
