import type { Kind } from './kind.js';
import { inherited, ownProperty } from './property.js';
import { removed } from './remove.js';
import type { Change } from './write.js';

/** Whether the language lets a change be made to the container itself. */
export function isWritable(node: object, kind: Kind, [key, value]: Change): boolean {
  // Freezing a Map or Set does not protect its entries.
  if (kind === 'map' || kind === 'set') return true;
  const isOwn = Object.hasOwn(node, key as PropertyKey);
  const property = inherited(node, key as PropertyKey) ?? ownProperty(node, key as PropertyKey);
  if (value === removed) return !isOwn || !!property.configurable;
  if ('get' in property) return !!property.set;
  return isOwn ? !!property.writable : Object.isExtensible(node);
}
