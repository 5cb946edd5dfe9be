import type { Kind } from './kind.js';
import { inherited, removed, type Change } from './write.js';

/** Whether the language lets a change be made to the container itself. */
export function isWritable(node: object, kind: Kind, [key, value]: Change): boolean {
  // Freezing a Map or Set does not protect its entries.
  if (kind === 'map' || kind === 'set') return true;
  const own = Object.getOwnPropertyDescriptor(node, key as PropertyKey);
  if (value === removed) return own?.configurable !== false;
  const property = own ?? inherited(node, key as PropertyKey);
  if (property && 'get' in property) return !!property.set;
  return own ? !!own.writable : Object.isExtensible(node);
}
