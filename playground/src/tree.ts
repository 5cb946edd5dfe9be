// Runs in the worker. Lists all of a value as text, for the page to unfold.
import { inspect } from 'node-inspect-extracted';

/** A value with members. Each is printed, or is the position of its own branch in the tree. */
export interface Branch {
  title: string;
  members: [key: string, value: string | number][];
}

/** Flat, so that it can be sent at any depth, and a part that is shared is listed once. */
export interface Tree {
  root: string | number;
  branches: Branch[];
}

const print = (value: unknown) =>
  inspect(value, { depth: 1, breakLength: Infinity, maxStringLength: Infinity });

const hasMembers = (value: unknown): value is object =>
  value instanceof Map ||
  value instanceof Set ||
  (typeof value === 'object' && value !== null && Object.keys(value).length > 0);

function membersOf(value: object): [string, unknown][] {
  if (value instanceof Map) return Array.from(value, ([key, member]) => [print(key), member]);
  if (value instanceof Set) return Array.from(value, (member, index) => [String(index), member]);
  // A getter is not run: it may throw, or make new objects without end.
  return Object.keys(value).map((key) => {
    const member = Object.getOwnPropertyDescriptor(value, key);
    return [key, member && 'value' in member ? member.value : getter];
  });
}

const getter = Object.defineProperty({}, inspect.custom, { value: () => '[Getter]' });

function nameOf(value: object) {
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype?.constructor.name ?? 'Object';
}

export function toTree(value: unknown): Tree {
  const positions = new Map<object, number>();
  function place(member: unknown) {
    if (!hasMembers(member)) return print(member);
    const position = positions.get(member) ?? positions.size;
    positions.set(member, position);
    return position;
  }

  const root = place(value);
  const branches: Branch[] = [];
  // This loop also comes to what `place` adds during it.
  for (const container of positions.keys()) {
    const members = membersOf(container);
    branches.push({
      title: `${nameOf(container)}(${members.length})`,
      members: members.map(([key, member]) => [key, place(member)]),
    });
  }
  return { root, branches };
}
