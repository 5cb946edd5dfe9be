// One contender in a process of its own. It warms up, and then answers each message with a reading.
import { GCProfiler } from 'node:v8';
import { growth } from './growth.js';
import { races } from './races/index.js';

/** In nanoseconds. A round is long enough to hold many collections of short-lived garbage. */
const [warmUp, round] = [2e8, 2e7];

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
  run();
  let bytes = process.memoryUsage().heapUsed - before;
  for (const { beforeGC, afterGC } of profiler.stop().statistics) {
    bytes += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
  }
  return bytes;
}

/** The mean time of a call, over at least `span`. The batches grow, so that the clock is seldom read. */
function timeOf(run: () => unknown, span: number) {
  const start = now();
  let [count, spent] = [0, 0];
  while (spent < span) {
    const batch = (count >> 2) + 1;
    for (let index = 0; index < batch; index++) run();
    count += batch;
    spent = now() - start;
  }
  return spent / count;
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
timeOf(run, warmUp);

process.on('message', (wanted) => {
  process.send?.((wanted === 'bytes' ? allocatedBy(run) : timeOf(run, round)) / calls);
});
process.send?.(0);
