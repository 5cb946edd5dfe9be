import { floor } from '../race.js';
import { races } from '../races/index.js';
import { buildWorker, runRounds } from '../rounds.js';
import { duration, ratio } from '../table.js';
import type { Section } from './section.js';

const rounds = Number(process.env.ROUNDS ?? 5);

export const times: Section = {
  title: 'Time',
  head: ['Work', 'digwell', 'To each peer, fastest first'],
  rows: races.map((race) => ({
    title: race.title,
    measure() {
      const readings = runRounds(buildWorker('worker'), race, rounds).sort(
        (a, b) => a.time - b.time,
      );
      const own = readings.find(({ name }) => name === 'digwell')?.time ?? NaN;
      const floors = readings.filter(({ name }) => name.startsWith(floor));
      const peers = readings.filter(({ name }) => name !== 'digwell' && !name.startsWith(floor));
      const shares = [...peers, ...floors].map(({ name, time }) => `${ratio(own / time)} ${name}`);
      return [duration(own), shares.join(', ')];
    },
  })),
};
