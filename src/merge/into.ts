// A merge in place. It pairs the target with the layers, and leaves each change to a write's plan.
import { allChildrenOf } from '../containers/cursor.js';
import { emptyMapLike } from '../containers/empty-map.js';
import { glanceAtChild, hasKey } from '../containers/glance.js';
import type { HookedMap } from '../containers/hooks.js';
import { kindOf, type Members } from '../containers/kind.js';
import { mergingKind } from '../containers/plain.js';
import { childOf } from '../containers/read.js';
import { wrongArgument } from '../errors/wrong-argument.js';
import { allOrNothing } from '../write/in-place.js';
import { removing, setting } from '../write/operations.js';
import { startWrite } from '../write/start.js';
import type { Parent, Write } from '../write/write.js';
import { detached } from './detached.js';
import { drop } from './drop.js';
import { fold } from './fold.js';
import { refuseInput } from './refuse.js';

/** For each key of any layer, the values that the layers have there. */
function valuesByKey({ node, kind }: Parent, layers: readonly unknown[]): Map<unknown, unknown[]> {
  const byKey: HookedMap = kind === 'map' ? emptyMapLike(node as HookedMap) : new Map();
  for (const layer of layers) {
    const cursor = allChildrenOf(layer, kind);
    for (let value; (value = cursor.next()) !== undefined;) {
      if (byKey.has(cursor.key)) (byKey.get(cursor.key) as unknown[]).push(value);
      else byKey.set(cursor.key, [value]);
    }
  }
  return byKey as Map<unknown, unknown[]>;
}

/** What the values at one key merge to; `undefined` if the key is dropped. */
function mergedValue(values: readonly unknown[]): unknown {
  const last = values.at(-1);
  if (!mergingKind(last)) return last === drop ? undefined : last;
  return (fold([{}, ...values.map((value) => ({ value }))], undefined) as Members).value;
}

/** Plans that a key is to hold what some values merge to. They may end in its removal. */
function replace(write: Write, parent: Parent, key: unknown, values: readonly unknown[]): void {
  const { node, kind } = parent;
  const merged = mergedValue(values);
  if (merged === undefined && !hasKey(node, kind, key)) return;
  const previous = glanceAtChild(node, kind, key);
  const value = merged === undefined ? removing.edit(previous, write, parent) : merged;
  if (!Object.is(value, previous)) write.strategy.commit(write, parent, [{ key, previous, value }]);
}

/** Whether a layer holds a child too. Observed state reads as a proxy, and a glance gives what is behind it. */
function isLent(
  child: object,
  { node, kind }: Parent,
  key: unknown,
  originals: Set<unknown>,
): boolean {
  // A Map cannot be glanced into, but Vue's proxy names its own object.
  const behind = kind === 'map' ? (child as Members).__v_raw : glanceAtChild(node, kind, key);
  return originals.has(child) || originals.has(behind);
}

/** Plans the changes to one container of the target. `layers` are copies of the `originals`. */
function layOver(
  write: Write,
  parent: Parent,
  layers: readonly unknown[],
  originals: Set<unknown>,
): void {
  for (const [key, values] of valuesByKey(parent, layers)) {
    write.keys.push(key);
    const kind = mergingKind(values[0]);
    // What is about to be replaced is not read, so that an effect does not come to depend on it.
    const mayStay = kind && values.every((value) => mergingKind(value) === kind);
    const node = (mayStay ? childOf(parent.node, key, parent.kind) : undefined) as object;
    if (!mayStay || mergingKind(node) !== kind) replace(write, parent, key, values);
    // What a layer or a prototype holds too must not change, so the target gets a copy of its own.
    else if (
      isLent(node, parent, key, originals) ||
      write.strategy.below(write, parent, key) !== write
    ) {
      replace(write, parent, key, [detached(node, originals), ...values]);
    } else layOver(write, { node, kind, at: parent.at + 1 }, values, originals);
    write.keys.pop();
  }
}

/** Makes all the changes that some layers ask of the target, or none. */
export function mergeInto(target: object, given: readonly unknown[]): void {
  const kind = kindOf(target);
  if (kind !== 'object' && kind !== 'map')
    wrongArgument('The target', 'an object or a Map', target);
  const originals = new Set<unknown>();
  const layers = given.flatMap((layer, index) => {
    if (!layer) return [];
    if (mergingKind(layer) === kind) return [detached(layer, originals)];
    if (kind === 'object' && kindOf(layer) === 'object') refuseInput(index + 1, layer);
    const wanted = kind === 'map' ? 'a Map' : 'a plain object';
    return wrongArgument(`Input ${index + 2}`, `${wanted}, to suit the target`, layer);
  });
  allOrNothing((plan) => {
    // The path is the keys of each place in turn.
    const keys: unknown[] = [];
    const write = { ...startWrite(target, keys, setting(undefined), plan), keys };
    layOver(write, { node: target, kind, at: 0 }, layers, originals);
  });
}
