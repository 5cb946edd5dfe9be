import type { Kind, Members } from './kind.js';
import { inherited, isAccessor } from './property.js';
import { removed, type Change } from './write.js';

/** Whether a container can take more children. */
export function isGrowable(node: object, kind: Kind): boolean {
  // Freezing a Map or Set does not protect its entries, but a read-only class lacks the method.
  if (kind === 'map' || kind === 'set') return !!(node as Members)[kind === 'map' ? 'set' : 'add'];
  return Object.isExtensible(node);
}

/** Whether the language lets a change be made to the container itself. */
export function isWritable(node: object, kind: Kind, { key, value }: Change): boolean {
  if (kind === 'map' || kind === 'set') return isGrowable(node, kind);
  const own = Object.getOwnPropertyDescriptor(node, key as PropertyKey);
  if (value === removed) return !own || !!own.configurable;
  const property = own ?? inherited(node, key as PropertyKey);
  if (isAccessor(property)) return !!property?.set;
  return own ? !!own.writable : isGrowable(node, kind);
}
