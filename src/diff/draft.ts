import { copyCost, newAllowance, spend } from '../containers/allowance.js';
import { copyOf, isCopyable } from '../containers/copy.js';
import { allChildrenOf } from '../containers/cursor.js';
import { describe } from '../containers/describe.js';
import { kindOf, type Kind, type Members } from '../containers/kind.js';
import { isEnumerable } from '../containers/list.js';
import { LongList, pieceLength } from '../containers/long-list.js';
import { childOf, indexIn, isPropertyKey } from '../containers/read.js';
import { splice } from '../containers/splice.js';
import { putChild, putOwn, removeChild } from '../containers/write.js';
import type { PatchErrorCode } from '../errors/patch-error.js';
import { nameOf, placeOf } from '../path/place.js';
import { KeyFinder } from './key-finder.js';
import { refuse } from './operations.js';

/** One step of a path: a container, and the key in it as the container knows it. */
interface Slot {
  node: object;
  readonly kind: Kind;
  readonly key: unknown;
  readonly parent: Slot | undefined;
}

/** So many splices cost about as much as cutting an array into pieces and joining them. */
const fewSplices = 16;

/**
 * Data that a patch is being applied to. A container is copied at its first change, and that copy
 * is changed in place from then on. Nothing else is ever changed, so a failure needs no undoing.
 */
export class Draft {
  /** The position of the operation at hand, for errors. */
  index = 0;
  #root: unknown;
  readonly #copies = new Set<unknown>();
  /** The elements of long copies. Until it is settled, such an array itself is out of date. */
  #lists: Map<unknown, LongList> | undefined;
  #splices = 0;
  #keys: KeyFinder | undefined;
  readonly #allowance = newAllowance();

  constructor(data: unknown) {
    this.#root = data;
  }

  /** The value at a path, whole and up to date. One that is to be shared is never changed again. */
  read(path: readonly unknown[], use: 'look' | 'share'): unknown {
    const value = this.#valueIn(this.#slotAt(path));
    // A copy lies only in other copies, so the rest need no visit.
    const copies = this.#copies.has(value) ? [value] : [];
    for (const copy of copies) {
      this.#settle(copy);
      if (use === 'share') this.#copies.delete(copy);
      const children = allChildrenOf(copy);
      for (let child; (child = children.next()) !== undefined;) {
        if (this.#copies.has(child)) copies.push(child);
      }
    }
    return value;
  }

  /** Refuses a path that leads nowhere. */
  check(path: readonly unknown[]): void {
    this.#slotAt(path);
  }

  /** What kind of container holds the place that a path names, whether or not the place exists. */
  kindAbove(path: readonly unknown[]): Kind | undefined {
    return path.length ? kindOf(this.#valueIn(this.#slotAt(path, path.length - 1))) : undefined;
  }

  add(path: readonly unknown[], value: unknown): void {
    const slot = this.#slotAt(path, path.length, true);
    if (slot?.kind !== 'array') {
      if (slot && holds(slot, value)) return;
      this.#write(slot, value, path);
      if (slot) this.#keys?.note(slot.node, slot.kind === 'set' ? value : slot.key);
      return;
    }
    const array = this.#own(slot, path) as unknown[];
    const list = this.#listFor(array);
    if (list) list.insert(slot.key as number, value);
    else splice(array, slot.key as number, 0, [value]);
  }

  replace(path: readonly unknown[], value: unknown): void {
    const slot = this.#slotAt(path);
    if (Object.is(this.#valueIn(slot), value)) return;
    if (slot?.kind === 'set') removeChild(this.#own(slot, path), 'set', slot.key);
    this.#write(slot, value, path);
  }

  /** Gives the value that was there. */
  remove(path: readonly unknown[]): unknown {
    const slot = this.#slotAt(path);
    const value = this.#valueIn(slot);
    if (!slot) this.#root = undefined;
    else {
      const node = this.#own(slot, path);
      const list = slot.kind === 'array' && this.#listFor(node as unknown[]);
      if (list) list.remove(slot.key as number);
      else removeChild(node, slot.kind, slot.key);
    }
    return value;
  }

  /** Removes the elements from `length` on, of the array at a path. */
  shorten(path: readonly unknown[], length: unknown): void {
    const array = this.#valueIn(this.#slotAt(path)) as unknown[];
    let end = this.#lengthOf(array);
    if (!Number.isInteger(length) || (length as number) < 0 || (length as number) > end) {
      this.#refuse('out-of-range', `Only a length from 0 to ${end} can be set`, path, path.length);
    }
    while (end > (length as number)) this.remove([...path, --end]);
  }

  finish(): unknown {
    for (const array of this.#lists?.keys() ?? []) this.#settle(array);
    return this.#root;
  }

  #refuse(code: PatchErrorCode, problem: string, path: readonly unknown[], at: number): never {
    refuse(this.index, code, `${problem} at ${placeOf(path.slice(0, at))}.`, path);
  }

  /** The slot that the first `length` keys lead to; `undefined` is the root. It must be filled, unless `isNew`. */
  #slotAt(path: readonly unknown[], length = path.length, isNew = false): Slot | undefined {
    let slot: Slot | undefined;
    for (let at = 0; at < length; at++) {
      // A member is its own key, so it cannot change and stay the member that the path names.
      if (slot?.kind === 'set')
        this.#refuse('not-container', 'Cannot enter a member of the Set', path, at - 1);
      const node = this.#valueIn(slot) as object;
      const kind = kindOf(node);
      if (!kind) this.#refuse('not-container', `Cannot enter ${describe(node)}`, path, at);
      const key = this.#keyIn(node, kind, path, at, isNew && at === length - 1);
      slot = { node, kind, key, parent: slot };
    }
    return slot;
  }

  #keyIn(node: object, kind: Kind, path: readonly unknown[], at: number, isNew: boolean): unknown {
    let key = path[at];
    if (kind === 'array') {
      const length = this.#lengthOf(node as unknown[]);
      // With no length to count back from, a negative index stays negative.
      const index = key === '-' ? length : indexIn({ length: 0 }, key);
      if (!(index >= 0))
        this.#refuse('invalid-key', `${nameOf(key)} is no index into the array`, path, at);
      if (index < length || (isNew && index === length)) return index;
      this.#refuse('out-of-range', `No index ${index} in the array of length ${length}`, path, at);
    }
    if (kind === 'object') {
      if (!isPropertyKey(key))
        this.#refuse('invalid-key', `Cannot use ${describe(key)} as a key`, path, at);
      // Own members only, so that no path leads to a prototype or to anything that one holds.
      if (isNew || isEnumerable(node, key)) return key;
    } else {
      const collection = node as Set<unknown>;
      if (isNew || collection.has(key)) return key;
      key = (this.#keys ??= new KeyFinder()).find(collection, key);
      if (key) return key;
    }
    this.#refuse(
      'missing',
      kind === 'set' ? 'No such member in the Set' : `No key ${nameOf(path[at])}`,
      path,
      at,
    );
  }

  #valueIn(slot: Slot | undefined): unknown {
    if (!slot) return this.#root;
    const { node, kind, key } = slot;
    if (kind === 'object') return (node as Members)[key as PropertyKey];
    const list = this.#lists?.get(node);
    return list ? list.get(key as number) : childOf(node, key, kind);
  }

  #write(slot: Slot | undefined, value: unknown, path: readonly unknown[]): void {
    if (slot) this.#own(slot, path);
    this.#store(slot, value);
  }

  /** Fills a slot whose container is a copy. */
  #store(slot: Slot | undefined, value: unknown): void {
    const list = slot && this.#lists?.get(slot.node);
    if (!slot) this.#root = value;
    else if (list) list.set(slot.key as number, value);
    else if (slot.kind === 'object') putOwn(slot.node, slot.key as PropertyKey, value);
    else if (slot.kind === 'set') (slot.node as Set<unknown>).add(value);
    else putChild(slot.node, slot.kind, slot.key, value);
  }

  /** Makes sure that the container of a slot is a copy, and so all those above it. */
  #own(slot: Slot, path: readonly unknown[], at = path.length - 1): object {
    const { node, kind, key, parent } = slot;
    if (kind === 'object' && !isCopyable(node, [{ key, value: undefined }])) {
      this.#refuse(
        'not-copyable',
        `A copy would lose the hidden state of ${describe(node)}`,
        path,
        at,
      );
    }
    if (this.#copies.has(node)) return node;
    if (!spend(this.#allowance, node, sizeOf(node, kind))) {
      this.#refuse('too-large', 'Shared parts are copied too often', path, at);
    }
    slot.node = copyOf(node, kind);
    this.#copies.add(slot.node);
    if (parent) this.#own(parent, path, at - 1);
    this.#store(parent, slot.node);
    return slot.node;
  }

  #lengthOf(array: unknown[]): number {
    return (this.#lists?.get(array) ?? array).length;
  }

  /** Where an element goes into a copy or comes out of it: its list, if it is worth having one. */
  #listFor(array: unknown[]): LongList | undefined {
    let list = this.#lists?.get(array);
    if (!list && array.length > 2 * pieceLength && ++this.#splices > fewSplices) {
      (this.#lists ??= new Map()).set(array, (list = new LongList(array)));
    }
    return list;
  }

  #settle(copy: unknown): void {
    this.#lists?.get(copy)?.writeTo(copy as unknown[]);
    this.#lists?.delete(copy);
  }
}

/** Whether a slot of an object, Map or Set is filled with this very value. */
function holds({ node, kind, key }: Slot, value: unknown): boolean {
  if (kind === 'set') return (node as Set<unknown>).has(value);
  if (kind === 'object' && !isEnumerable(node, key as PropertyKey)) return false;
  return value !== undefined && Object.is(childOf(node, key, kind), value);
}

/** The steps that it takes to copy a container. */
function sizeOf(node: object, kind: Kind): number {
  if (kind === 'array') return (node as unknown[]).length;
  return copyCost * (kind === 'object' ? Object.keys(node).length : (node as Set<unknown>).size);
}
