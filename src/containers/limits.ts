/** How many levels the recursive walkers go down before they refuse, well short of any stack. */
export const maxDepth = 1000;

/** How many elements a forced write fills in before its own. A number further out is an id. */
export const maxGap = 10_000;
