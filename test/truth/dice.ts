/** Random choices that are the same on every run with the same seed. */
export function diceOf(seed: number) {
  let state = seed;
  function next() {
    state = (state * 48271) % 0x7fffffff;
    return state / 0x7fffffff;
  }
  const below = (limit: number) => Math.floor(next() * limit);
  return {
    below,
    chance: (odds: number) => next() < odds,
    pick: <Item>(items: readonly Item[]) => items[below(items.length)] as Item,
  };
}

export type Dice = ReturnType<typeof diceOf>;
