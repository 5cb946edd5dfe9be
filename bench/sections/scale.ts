import { growth } from '../growth.js';
import { buildWorker, runHeat } from '../rounds.js';
import { duration, ratio, size } from '../table.js';
import type { Section } from './section.js';

export const scale: Section = {
  title: 'Ten times the data',
  head: ['Work', 'Time, 1×', 'Time, 10×', 'Growth', 'Allocated, 1×', 'Allocated, 10×', 'Growth'],
  rows: growth.map((job) => ({
    title: job.title,
    async measure() {
      const sizes = Object.keys(job.contenders);
      const [small, large] = (await runHeat(buildWorker('worker'), job, sizes, true)).values();
      if (!small || !large) throw new Error(`${job.title} needs two sizes.`);
      return [
        ...[duration(small.time), duration(large.time), ratio(large.time / small.time)],
        ...[size(small.bytes), size(large.bytes), ratio(large.bytes / small.bytes)],
      ];
    },
  })),
};
