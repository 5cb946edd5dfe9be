import { floor, type Race } from '../race.js';
import { races } from '../races/index.js';
import { buildWorker, runHeat } from '../rounds.js';
import { duration, ratio } from '../table.js';
import type { Section } from './section.js';

/** The engine compiles one program better in some processes than in others, so each gets several. */
const heats = Number(process.env.HEATS ?? 3);
/** A peer that is this far behind the fastest after a heat stays out of the later ones. */
const outOfReach = 1.4;

const isPeer = (name: string) => name !== 'digwell' && !name.startsWith(floor);
let worker: string | undefined;

/** The contenders and their times, the fastest first. */
async function standings(race: Race) {
  const times = new Map<string, number>();
  let names = Object.keys(race.contenders);
  for (let heat = 0; heat < heats; heat++) {
    for (const [name, { time }] of await runHeat((worker ??= buildWorker('worker')), race, names)) {
      times.set(name, Math.min(time, times.get(name) ?? Infinity));
    }
    const timeOf = (name: string) => times.get(name) ?? Infinity;
    const best = Math.min(...names.filter(isPeer).map(timeOf));
    names = names.filter((name) => !isPeer(name) || timeOf(name) < best * outOfReach);
  }
  return [...times].sort(([, one], [, other]) => one - other);
}

export const times: Section = {
  title: 'Time',
  head: ['Work', 'digwell', 'Fastest peer', 'Ratio', 'To the others'],
  rows: races.map((race) => ({
    title: race.title,
    async measure() {
      const all = await standings(race);
      const own = new Map(all).get('digwell') ?? NaN;
      const [peer = '', time = NaN] = all.find(([name]) => isPeer(name)) ?? [];
      const others = all.filter(([name]) => name !== 'digwell' && name !== peer);
      const shares = others.map(([name, other]) => `${ratio(own / other)} ${name}`);
      return [duration(own), peer, ratio(own / time), shares.join(', ')];
    },
  })),
};
