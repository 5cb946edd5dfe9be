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

/** Offers a well-formed spelling of malformed text, if it looks like another dialect. */
function adviceFor(text: string): string | undefined {
  const mend = text.length > maxQuoted ? text : respell(text);
  try {
    return mend !== text && parse(mend).length ? `Try the path ${mend}` : undefined;
  } catch {
    return undefined;
  }
}

/** What may follow a `[`: a quote, or a name that has no bracket in it and no space at either end. */
const opening = /["']|[^[\]\s](?:[^[\]]*[^[\]\s])?/y;

/**
 * The run-time twin of the type `ParsePath`, and one table of strings tests both. Only this one also
 * takes `a[b]` and `a['b']`. `star` is what a `*` outside brackets stands for.
 */
export function parse(text: string, star: TextSegment = '*'): TextSegment[] {
  const path: TextSegment[] = [];
  let position = 0;

  /** Consumes what a sticky pattern matches here, or fails. */
  function take(pattern: RegExp, wanted: string): string {
    const start = (pattern.lastIndex = position);
    if (!pattern.test(text)) throw syntaxError({ wanted, position, path }, text, adviceFor(text));
    position = pattern.lastIndex;
    return text.slice(start, position);
  }

  /** Consumes a quoted key, from after its opening quote. */
  function takeQuoted(quote: string): string {
    const [plain, special] = quote === '"' ? [/[^"\\]*/y, /["\\]/y] : [/[^'\\]*/y, /['\\]/y];
    let key = take(plain, '');
    while (take(special, 'a closing quote') !== quote) {
      key += take(special, `${quote} or \\ after the backslash`) + take(plain, '');
    }
    return key;
  }

  while (position < text.length) {
    if (text[position] !== '[') {
      if (position) take(/\./y, '"." or "["');
      const name = take(/[^.[\]]+/y, 'a key');
      path.push(name === '*' ? star : keyOf(name));
      continue;
    }
    position++;
    const token = take(opening, 'an index, * or a key');
    const isQuote = token === '"' || token === "'";
    const segment = isQuote ? takeQuoted(token) : token === '*' ? each : keyOf(token);
    take(/]/y, '"]"');
    path.push(segment);
  }
  return path;
}
