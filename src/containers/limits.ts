/** How many levels the recursive walkers go down before they refuse, well short of any stack. */
export const maxDepth = 1000;
