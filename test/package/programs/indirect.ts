// Its declaration file has to name digwell's types, though it does not import digwell.
import { makeCounts, makeParts } from './library.js';

export const counts = makeCounts();
export const { ids, rows } = makeParts();
