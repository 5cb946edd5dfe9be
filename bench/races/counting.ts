import { leavesOf, payloads, type Key } from '../data.js';
import { race } from '../race.js';

function countByHand(words: Key[]) {
  const counts = new Map<Key, number>();
  for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
  return [...counts];
}

export const counting = race({
  title: '`DefaultMap`, counting the keys of all payloads',
  cases: () => [leavesOf(payloads).map(([keys]) => keys.at(-1) as Key)],
  expected: countByHand,
  contenders: {
    async digwell() {
      const { DefaultMap } = await import('digwell');
      return (words) => {
        const counts = new DefaultMap<Key, number>(() => 0);
        for (const word of words) counts.update(word, (count) => count + 1);
        return [...counts];
      };
    },
    async mnemonist() {
      const { DefaultMap } = await import('mnemonist');
      return (words) => {
        const counts = new DefaultMap<Key, number>(() => 0);
        for (const word of words) counts.set(word, counts.get(word) + 1);
        return [...counts];
      };
    },
    'a plain Map': () => countByHand,
  },
});
