import { floor } from '../race.js';
import { races } from '../races/index.js';
import { buildWorker, runRounds } from '../rounds.js';
import { duration, ratio, verdict } from '../table.js';
import type { Section } from './section.js';

const rounds = 5;

export const times: Section = {
  title: 'Time',
  head: ['Work', 'digwell', 'Peers, fastest first', 'To the fastest', 'Target', 'Result'],
  rows: races.map((race) => ({
    title: race.title,
    measure() {
      const readings = runRounds(buildWorker('worker'), race, rounds).sort(
        (a, b) => a.time - b.time,
      );
      const own = readings.find(({ name }) => name === 'digwell')?.time ?? NaN;
      const floors = readings.filter(({ name }) => name.startsWith(floor));
      const peers = readings.filter(({ name }) => name !== 'digwell' && !name.startsWith(floor));
      const share = own / (peers[0]?.time ?? NaN);
      const others = [...peers, ...floors].map(({ name, time }) => `${name} ${duration(time)}`);
      return [
        duration(own),
        others.join(', '),
        ratio(share),
        ratio(race.limit),
        verdict(share <= race.limit),
      ];
    },
  })),
};
