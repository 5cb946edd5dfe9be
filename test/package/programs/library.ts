// Hands out values of digwell's types, for indirect.ts.
import { DefaultMap, matchBy, oneOf } from 'digwell';

export const makeCounts = () => new DefaultMap<string, number>(() => 0);
export const makeParts = () => ({ ids: oneOf('id'), rows: matchBy('id') });
