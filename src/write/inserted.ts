import { childOf } from '../containers/read.js';
import { splice } from '../containers/splice.js';
import { segmentsOf } from '../path/segments-of.js';
import { copying } from './copying.js';
import { rewriteMany } from './many.js';
import { splicing } from './operations.js';
import { pathTo, positionOf, spotsOf, type Aim } from './spots.js';
import { startWrite } from './start.js';
import { walk } from './walk.js';

/** The data with items at each spot that a path means. */
export function inserted(data: unknown, path: unknown, items: readonly unknown[]): unknown {
  const aim: Aim = { name: 'insert', data, path: segmentsOf(path) };
  const spots = spotsOf(aim);
  const positions = new Map<unknown, number>();
  for (const spot of spots) positions.set(spot.list, positionOf(aim, spot));
  if (!items.length) return data;
  const operation = splicing('insert', (copy, keys) => {
    const original = keys.reduce((node, key) => childOf(node, key), data);
    splice(copy, positions.get(original) as number, 0, items);
  });
  if (spots.length === 1) return walk(data, pathTo(spots[0]), operation, copying);
  return rewriteMany(startWrite(data, [], operation, copying), spots.map(pathTo));
}
