// Equality for where a comparison of pairs would have to guess which member of one Set is which of
// another. On a cycle such a guess could not be checked.
import { hashOf, type Hashes } from './hash.js';
import { partsOf, type Parts } from './parts.js';

/** Objects that nothing has told apart so far. */
interface Class {
  readonly name: string;
  size: number;
}

interface Node {
  readonly parts: Parts;
  readonly parents: Node[];
  class: Class;
}

function entryOf<Key, Value>(map: Map<Key, Value>, key: Key, create: () => Value): Value {
  if (!map.has(key)) map.set(key, create());
  return map.get(key) as Value;
}

/** A node for each object with content that the roots reach, in the class of its hash. */
function nodesOf(roots: readonly object[], hashes: Hashes): Map<unknown, Node> {
  const nodes = new Map<unknown, Node>();
  const classes = new Map<number, Class>();
  function visit(value: unknown): Node | undefined {
    const parts = !nodes.has(value) && partsOf(value);
    if (parts) {
      const hash = hashOf(value, hashes);
      const first = entryOf(classes, hash, () => ({ name: `h${hash}`, size: 0 }));
      first.size++;
      nodes.set(value, { parts, parents: [], class: first });
    }
    return nodes.get(value);
  }
  roots.forEach(visit);
  // The loop also visits what is added during it.
  for (const node of nodes.values()) {
    for (const part of Array.from(node.parts.values)) visit(part)?.parents.push(node);
  }
  return nodes;
}

/**
 * Names some objects, and all that they reach, so that just the equal ones share a name. A class is
 * split wherever its members hold parts of different classes, until there is no such class.
 */
export function classesOf(
  roots: readonly object[],
  hashes: Hashes,
): Map<unknown, { class: Class }> {
  const nodes = nodesOf(roots, hashes);
  const leaves = new Map<unknown, string>();
  const leafName = (leaf: unknown): string => entryOf(leaves, leaf, () => `l${leaves.size}`);
  function describe({ type, values, labels }: Parts): string {
    let names = Array.from(values, (part) => nodes.get(part)?.class.name ?? leafName(part));
    if (typeof labels === 'object') {
      names = names.flatMap((name, at) =>
        values[at] === undefined ? [] : leafName(labels[at]) + name,
      );
    }
    return `${leafName(type)} ${(labels === 'positions' ? names : names.sort()).join()}`;
  }

  let splits = 0;
  for (let unsure = new Set(nodes.values()); unsure.size;) {
    const byClass = new Map<Class, Map<string, Node[]>>();
    for (const node of unsure) {
      const byParts = entryOf(byClass, node.class, () => new Map<string, Node[]>());
      entryOf(byParts, describe(node.parts), () => []).push(node);
    }
    unsure = new Set();
    for (const [old, byParts] of byClass) {
      // If no other member stays in the class, the largest group does, so its parents need no new look.
      for (const group of [...byParts.values()].sort((one, other) => one.length - other.length)) {
        if (group.length === old.size) break;
        const fresh = { name: `s${splits++}`, size: group.length };
        old.size -= group.length;
        for (const node of group) {
          node.class = fresh;
          for (const parent of node.parents) unsure.add(parent);
        }
      }
    }
  }
  return nodes;
}
