// Counts what it costs the compiler to pass `get` a union of thousands of paths, as a translation function does.
import { instantiationsOf } from './checker.js';

/** A catalogue of messages, with so many keys at each level. No two of its objects share a name. */
function catalogueOf([width, ...below]: number[], prefix = 'm'): string {
  if (width === undefined) return 'string';
  const names = Array.from({ length: width }, (_, index) => `${prefix}_${index}`);
  return `{ ${names.map((name) => `${name}: ${catalogueOf(below, name)}`).join('; ')} }`;
}

/** The instantiations that list every key of a catalogue, and those that list them and read by them. */
export function messageKeysCost(widths: number[]) {
  const types = `import { get, type PathsOf } from 'digwell'; type Texts = ${catalogueOf(widths)};`;
  const translate = '(texts: Texts, key: PathsOf<Texts, string>): string =>';
  // A list that came out empty would look cheap.
  const firstKey = widths.map((_, level) => `m${'_0'.repeat(level + 1)}`).join('.');
  const listed = `const first: PathsOf<Texts, string> = '${firstKey}';`;
  const baseline = instantiationsOf(types);
  return {
    listing: instantiationsOf(types, listed, `${translate} key;`) - baseline,
    reading: instantiationsOf(types, listed, `${translate} get(texts, key);`) - baseline,
  };
}
