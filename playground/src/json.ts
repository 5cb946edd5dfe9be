// Turns a JSON file into what the page needs: its text, its type and some code to start from.
import { describeFault } from './json-fault.js';

export interface Json {
  name: string;
  text: string;
  type: string;
}

const maxMegabytes = 10;
/** An object with more keys is taken for a table, and typed as a `Record`. */
const maxKeys = 1000;
/** Anything deeper is typed `unknown`, because the compiler's parser recurses. */
const maxDepth = 50;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/** JSON starts with an ASCII character, so UTF-16 shows by a zero byte even if it has no mark. */
function encodingOf([first, second]: Uint8Array) {
  if (first === 0xfe || first === 0) return 'utf-16be';
  return first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
}

function decode(bytes: Uint8Array, name: string) {
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new Error(`${name} is not text in UTF-8 or UTF-16.`, { cause });
  }
}

function parse(text: string, name: string): unknown {
  if (text.trim() === '') throw new Error(`${name} is empty.`);
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new Error(`${name} is not valid JSON. ${describeFault(text)}`, { cause });
  }
}

/** One type for all the objects. A key that only some have is optional. */
function typeOfObjects(objects: object[], depth: number) {
  const members = new Map<string, unknown[]>();
  for (const [key, value] of objects.flatMap<[string, unknown]>(Object.entries)) {
    const values = members.get(key) ?? [];
    members.set(key, values);
    values.push(value);
  }
  if (members.size === 0 || members.size > maxKeys) {
    return `Record<string, ${typeOfAll([...members.values()].flat(), depth)}>`;
  }
  const written = [...members].map(([key, values]) => {
    const name = /^[a-z_$][\w$]*$/i.test(key) ? key : JSON.stringify(key);
    return `${name}${values.length < objects.length ? '?' : ''}: ${typeOfAll(values, depth)}`;
  });
  return `{ ${written.join('; ')} }`;
}

/** The type that fits all the values found at one place, such as a column of a list of rows. */
function typeOfAll(values: unknown[], depth: number): string {
  // Like an empty list, a `null` says nothing of what else may be there.
  if (values.every((value) => value === null) || depth > maxDepth) return 'unknown';
  const leaves = values.filter((value) => !isObject(value));
  const arrays = values.filter((value) => Array.isArray(value));
  const objects = values.filter(isObject).filter((value) => !Array.isArray(value));
  const types = new Set<string>(leaves.map((leaf) => (leaf === null ? 'null' : typeof leaf)));
  if (arrays.length > 0) types.add(`Array<${typeOfAll(arrays.flat(), depth + 1)}>`);
  if (objects.length > 0) types.add(typeOfObjects(objects, depth + 1));
  return [...types].join(' | ');
}

/** Calls that follow the first key of each level, a few levels down. */
function starterFor(data: unknown) {
  const path: string[] = [];
  for (let value = data; isObject(value) && path.length < 4;) {
    const [key] = Object.keys(value);
    if (key === undefined) break;
    const quoted = /^[\w -]*$/.test(key) ? `'${key}'` : JSON.stringify(key);
    path.push(Array.isArray(value) ? key : quoted);
    value = value[key];
  }
  const calls = [`dig(${['data', ...path].join(', ')});`];
  const everyRow = path.map((segment) => (segment === '0' ? 'each' : segment));
  if (path.includes('0')) calls.push(`digAll(data, ${everyRow.join(', ')});`);
  return `// Your JSON is in data. Type a quote in a path to see its keys.\n${calls.join('\n')}\n\ndata;\n`;
}

/** Rejects with a message for the user if the file cannot be used. */
export async function readJson(file: File) {
  if (file.size > maxMegabytes * 1e6) {
    const size = Math.ceil(file.size / 1e5) / 10;
    throw new Error(`${file.name} is ${size} MB. The playground takes up to ${maxMegabytes} MB.`);
  }
  const text = decode(new Uint8Array(await file.arrayBuffer()), file.name);
  const data = parse(text, file.name);
  const json: Json = { name: file.name, text, type: typeOfAll([data], 0) };
  return { json, starter: starterFor(data) };
}
