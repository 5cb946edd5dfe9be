import { hasKey, unread } from './glance.js';
import type { Kind, Members } from './kind.js';
import { isAccessor, ownProperty } from './property.js';
import { childOf } from './read.js';
import { addKey, putChild, putEntry, removeChild, removed, type Change } from './write.js';

/** A change to one key of a container, which moves no other child. */
export interface Slot extends Change {
  readonly node: object;
  readonly kind: Kind;
  /** What the key holds, as far as the walk saw: it may be `unread`, or `undefined` for no key. */
  previous: unknown;
}

/** Runs every undo, the last first. A container that refused its change may refuse that too. */
export function undoAll<Item>(items: readonly Item[], undo: (item: Item) => void): void {
  for (const item of [...items].reverse()) {
    try {
      undo(item);
    } catch {
      // The others still need theirs.
    }
  }
}

/** For changes that move other children of an array, Map or Set: puts every item back. */
export function undoOfShift(node: object, kind: Kind): () => void {
  const items = [...(node as Iterable<unknown>)];
  if (kind === 'array') return () => Object.assign(node, items);
  return () => {
    (node as Set<unknown>).clear();
    for (const item of items) {
      if (kind === 'set') (node as Set<unknown>).add(item);
      else putEntry(node as Map<unknown, unknown>, ...(item as [unknown, unknown]));
    }
  };
}

function stateAt({ node, kind, key }: Slot): unknown {
  return hasKey(node, kind, key) ? childOf(node, key, kind) : removed;
}

/** For values that are stored: puts back what each key held, or takes out a key that is new. */
export function undoOfStores(slots: readonly Slot[]): () => void {
  for (const slot of slots) {
    if (slot.previous === undefined || slot.previous === unread) slot.previous = stateAt(slot);
  }
  return () => {
    undoAll(slots, (slot) => {
      const { node, kind, key, previous } = slot;
      // Only what did change is put back: the setter that failed would fail again.
      if (Object.is(stateAt(slot), previous)) return;
      if (previous === removed) removeChild(node, kind, key);
      else putChild(node, kind, key, previous);
    });
  };
}

/** An object's property, unless it is just what an assignment would make. */
function unusualProperty(object: object, key: PropertyKey): PropertyDescriptor | undefined {
  const property = Object.getOwnPropertyDescriptor(object, key);
  const isUsual = !isAccessor(property) && property?.writable && property.enumerable;
  return isUsual ? undefined : ownProperty(object, key);
}

/** Adds a key by assignment, which observers see, and then makes it the property that it was. */
function bringBack(
  object: object,
  key: string,
  value: unknown,
  property?: PropertyDescriptor,
): void {
  addKey(object, key, value);
  // MobX turns the assignment into a new accessor, and has retired the old one.
  if (property && !isAccessor(ownProperty(object, key)))
    Object.defineProperty(object, key, property);
}

/** A key that comes back stands last, so those that stood after it are added again. */
function reorder(object: object, order: readonly string[]): void {
  const keys = Object.keys(object);
  const from = order.findIndex((key, index) => key !== keys[index]);
  for (const key of from < 0 ? [] : order.slice(from)) {
    const [value, property] = [(object as Members)[key], unusualProperty(object, key)];
    if (Reflect.deleteProperty(object, key)) bringBack(object, key, value, property);
  }
}

/** For keys that are deleted from objects: brings each back where it stood. */
export function undoOfDeletes(slots: readonly Slot[]): () => void {
  const properties = new Map<Slot, PropertyDescriptor>();
  let order: string[] = [];
  const orders = slots.map((slot, index) => {
    const property = unusualProperty(slot.node, slot.key as PropertyKey);
    if (property) properties.set(slot, property);
    if (slot.previous === unread) slot.previous = stateAt(slot);
    if (index && slot.node === slots[index - 1]?.node) return undefined;
    // Rows of one shape share one list, or a million of them would not fit in memory.
    const keys = Object.keys(slot.node);
    if (keys.length !== order.length || keys.some((key, at) => key !== order[at])) order = keys;
    return order;
  });
  return () => {
    const changed = new Set<object>();
    undoAll(slots, (slot) => {
      if (Object.hasOwn(slot.node, slot.key as string)) return;
      bringBack(slot.node, slot.key as string, slot.previous, properties.get(slot));
      changed.add(slot.node);
    });
    undoAll([...slots.entries()], ([index, { node }]) => {
      const keys = orders[index];
      if (keys && changed.has(node)) reorder(node, keys);
    });
  };
}
