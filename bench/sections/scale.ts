import { growth } from '../growth.js';
import { buildWorker, runRounds } from '../rounds.js';
import { duration, ratio, size } from '../table.js';
import type { Section } from './section.js';

const rounds = 3;

export const scale: Section = {
  title: 'Ten times the data',
  head: ['Work', 'Time, 1×', 'Time, 10×', 'Growth', 'Allocated, 1×', 'Allocated, 10×', 'Growth'],
  rows: growth.map((job) => ({
    title: job.title,
    measure() {
      const [small, large] = runRounds(buildWorker('worker'), job, rounds);
      if (!small || !large) throw new Error(`${job.title} needs two sizes.`);
      return [
        ...[duration(small.time), duration(large.time), ratio(large.time / small.time)],
        ...[size(small.bytes), size(large.bytes), ratio(large.bytes / small.bytes)],
      ];
    },
  })),
};
