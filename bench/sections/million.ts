import { execFileSync } from 'node:child_process';
import { buildWorker, median, type Reading } from '../rounds.js';
import { duration, ratio, size } from '../table.js';
import type { Section } from './section.js';

const rounds = 5;

/** One write in a new process. It fails if the heap passes 512 MB. */
function readingOf(worker: string, write: string, position: string) {
  const args = ['--expose-gc', '--max-old-space-size=512', worker, write, position];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' })) as Reading;
}

function row(title: string, write: string, position: 'first' | 'last' = 'first') {
  function measure() {
    const worker = buildWorker('million-worker');
    const pairs = Array.from({ length: rounds }, () => ({
      own: readingOf(worker, write, position),
      update: readingOf(worker, 'update', position),
    }));
    const time = median(pairs.map(({ own }) => own.time));
    const share = time / median(pairs.map(({ update }) => update.time));
    return [duration(time), ratio(share), size(median(pairs.map(({ own }) => own.bytes)))];
  }
  return { title, measure };
}

export const million: Section = {
  title: 'A million rows',
  head: ['Work', 'Time', 'To `update`', 'Peak memory'],
  rows: [
    row('`updateInPlace`', 'updateInPlace'),
    row('`remove`', 'remove'),
    row('`removeInPlace`, the last key', 'removeInPlace', 'last'),
    row('`removeInPlace`, another key', 'removeInPlace'),
    row('floor: `delete` in a loop, another key', 'delete in a loop'),
  ],
};
