import { glanceAtChild, glanceAtKey } from '../containers/glance.js';
import { defaultHook, type HookedMap } from '../containers/hooks.js';
import type { Insertion } from '../containers/insert.js';
import type { Kind } from '../containers/kind.js';
import { inherited } from '../containers/property.js';
import {
  undoAll,
  undoOfDeletes,
  undoOfShift,
  undoOfStores,
  type Slot,
} from '../containers/undo.js';
import { isWritable } from '../containers/writable.js';
import { applyChanges, putChild, removeChild, removed, type Change } from '../containers/write.js';
import { copying } from './copying.js';
import { refuse } from './refuse.js';
import type { Child, Edit, Parent, Strategy, Write } from './write.js';

const locked = 'it is frozen or read-only';

/** The strategy of a write in place: it notes the changes, and makes them once all are known. */
export class Plan implements Strategy {
  // To store or delete a key twice does no harm, so these are plain lists, which stay small.
  #stores: Slot[] = [];
  #deletes: Slot[] = [];
  // These move other children, so a container that is reached twice must still be changed once.
  #shifts: Map<object, { kind: Kind; changes: Change[] }> | undefined;
  #insertions: Map<object, Insertion> | undefined;
  /** How many single changes there are. One alone has nothing to undo, and reads nothing for it. */
  #count = 0;
  /** The Sets that have had members swapped by `catchUp`, with those members. */
  #swapped: Map<object, Set<unknown>> | undefined;
  readonly #undos: (() => void)[] = [];

  childAt(write: Write, parent: Parent, segment: unknown): Child {
    const { node, kind, at } = parent;
    if (at < write.path.length - 1 || !write.operation.ignoresValue(kind)) {
      return copying.childAt(write, parent, segment);
    }
    const key = glanceAtKey(node, kind, segment);
    return { key, previous: glanceAtChild(node, kind, key) };
  }

  commit(write: Write, { node, kind, at }: Parent, edits: readonly Edit[]): object {
    for (const edit of edits) {
      if (!isWritable(node, kind, edit)) refuse(write, at, 'read-only', locked);
      const { key, value, previous } = edit;
      const slots = value === removed ? this.#deletes : this.#stores;
      if (kind === 'set' || (value === removed && kind !== 'object')) {
        if (!this.#swapped?.get(node)?.has(key)) this.#shiftsOf(node, kind).push(edit);
      } else slots.push({ node, kind, key, value, previous });
    }
    this.#count += edits.length;
    return node;
  }

  insert(write: Write, { node, at }: Parent, insertion: Insertion): object {
    if (!insertion.isAllowed()) refuse(write, at, 'read-only', locked);
    (this.#insertions ??= new Map<object, Insertion>()).set(node, insertion);
    this.#count += insertion.count;
    return node;
  }

  defaultOf(map: HookedMap, key: unknown): unknown {
    const { size } = map;
    // What a recursive factory stores comes last in the map.
    this.#undos.push(() => {
      for (const added of [...map.keys()].slice(size)) map.delete(added);
    });
    return map[defaultHook]?.(key);
  }

  below(write: Write, { node, kind }: Parent, key: unknown): Write {
    // A value that a prototype holds is shared by all its heirs, so this one gets its own copy.
    const isShared = kind === 'object' && !!inherited(node, key as PropertyKey)?.value;
    return isShared ? { ...write, strategy: copying } : write;
  }

  catchUp(): void {
    this.#shifts?.forEach(({ changes }, set) => {
      const swapped = (this.#swapped ??= new Map<object, Set<unknown>>());
      const members = swapped.get(set) ?? new Set<unknown>();
      swapped.set(set, members);
      for (const { key } of changes) members.add(key);
    });
    // The caller's code may yet throw, so even a single change needs its undo.
    if (this.#count) this.#make(this.#undos);
    this.#stores = [];
    this.#deletes = [];
    this.#shifts = this.#insertions = undefined;
    this.#count = 0;
  }

  /** Makes the changes. Planning cannot foresee a setter or proxy that throws, hence the undos. */
  carryOut(): void {
    this.#make(this.#count > 1 ? this.#undos : undefined);
  }

  #make(undos: (() => void)[] | undefined): void {
    if (this.#stores.length) undos?.push(undoOfStores(this.#stores));
    if (this.#deletes.length) undos?.push(undoOfDeletes(this.#deletes));
    for (const { node, kind, key, value } of this.#stores) putChild(node, kind, key, value);
    for (const { node, kind, key } of this.#deletes) removeChild(node, kind, key);
    this.#shifts?.forEach(({ kind, changes }, node) => {
      undos?.push(undoOfShift(node, kind));
      applyChanges(node, kind, changes);
    });
    this.#insertions?.forEach((insertion, list) => {
      undos?.push(insertion.prepareUndo());
      insertion.applyTo(list);
    });
  }

  /** Takes back what was carried out, and what factories stored on the way. */
  undo(): void {
    undoAll(this.#undos, (undo) => {
      undo();
    });
  }

  #shiftsOf(node: object, kind: Kind): Change[] {
    const shifts = (this.#shifts ??= new Map<object, { kind: Kind; changes: Change[] }>());
    const shift = shifts.get(node) ?? { kind, changes: [] };
    shifts.set(node, shift);
    return shift.changes;
  }
}
