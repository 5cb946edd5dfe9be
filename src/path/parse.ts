import type { TextSegment } from '../../types/base/parse-path.js';
import { respell } from './dialects.js';
import { each } from './selectors.js';
import { maxQuoted, syntaxError } from './syntax-error.js';

/** Integer text is a number only if the number gives the same text back: not `007`, not `-0`. */
function keyOf(token: string): string | number {
  // Only `-` and digits can start an integer, and no letter sorts before them.
  const number = token < ':' ? +token : NaN;
  return Number.isSafeInteger(number) && String(number) === token ? number : token;
}

/** A well-formed spelling of malformed text, if it looks like another dialect. */
function mendOf(text: string): string | undefined {
  const mend = text.length > maxQuoted ? text : respell(text);
  try {
    return mend !== text && parse(mend).length ? mend : undefined;
  } catch {
    return undefined;
  }
}

/**
 * The run-time twin of the type `ParsePath`. One table of strings tests both. `star` is what a `*`
 * outside brackets stands for.
 */
export function parse(text: string, star: TextSegment = '*'): TextSegment[] {
  const path: TextSegment[] = [];
  let position = 0;

  /** Consumes what a sticky pattern matches here, or fails. */
  function take(pattern: RegExp, wanted: string): string {
    const start = (pattern.lastIndex = position);
    if (!pattern.test(text)) throw syntaxError({ wanted, position, path }, text, mendOf(text));
    position = pattern.lastIndex;
    return text.slice(start, position);
  }

  while (position < text.length) {
    if (text[position] !== '[') {
      if (position) take(/\./y, '"." or "["');
      const name = take(/[^.[\]]+/y, 'a key');
      path.push(name === '*' ? star : keyOf(name));
      continue;
    }
    position++;
    const token = take(/\*|-?\d+|"/y, 'an integer, * or a "quoted" key');
    let segment: TextSegment = token === '*' ? each : keyOf(token);
    if (token === '"') {
      segment = '';
      for (;;) {
        segment += take(/[^"\\]*/y, '');
        if (take(/["\\]/y, 'a closing quote') === '"') break;
        segment += take(/["\\]/y, '" or \\ after the backslash');
      }
    }
    take(/]/y, '"]"');
    path.push(segment);
  }
  return path;
}
