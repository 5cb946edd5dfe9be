// Finds where text stops being JSON. Browsers word that differently, and often give no position.

const space = /[ \t\r\n]*/y;
const literal = /true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?/y;
/** Characters that stand for themselves, or one escape. */
const partOfString = /[ !#-[\]-\uffff]+|\\["\\/bfnrt]|\\u[\da-fA-F]{4}/y;

/** Keeps its own list of open brackets, so that no depth overflows the stack. */
function scan(text: string) {
  const closers: string[] = [];
  let at = 0;

  function match(pattern: RegExp) {
    pattern.lastIndex = at;
    const isThere = pattern.test(text);
    if (isThere) at = pattern.lastIndex;
    return isThere;
  }
  function take(mark: string) {
    match(space);
    const isThere = text[at] === mark;
    if (isThere) at++;
    return isThere;
  }
  function restOfString() {
    while (match(partOfString));
    if (match(/"/y)) return undefined;
    return text[at] === '\\' ? 'an escape such as \\n or \\\\' : 'a closing quote';
  }
  const key = () =>
    take('"') ? (restOfString() ?? (take(':') ? undefined : 'a colon')) : 'a key in double quotes';

  /** Reads a value, or the bracket that opens one, and then what leads to the next. */
  function step() {
    const closer = take('{') ? '}' : take('[') ? ']' : undefined;
    if (closer && !take(closer)) {
      closers.push(closer);
      return closer === '}' ? key() : undefined;
    }
    if (!closer) {
      const missing = take('"') ? restOfString() : match(literal) ? undefined : 'a value';
      if (missing) return missing;
    }
    for (let open = closers.at(-1); open; open = closers.at(-1)) {
      if (take(',')) return open === '}' ? key() : undefined;
      if (!take(open)) return `a comma or ${open}`;
      closers.pop();
    }
    match(space);
    return 'the end of the text';
  }

  let expected: string | undefined;
  while (!expected) expected = step();
  return { at, expected };
}

/** A sentence about text that `JSON.parse` has refused. */
export function describeFault(text: string) {
  const { at, expected } = scan(text);
  const lines = text.slice(0, at).split(/\r\n?|\n/);
  const column = (lines.at(-1)?.length ?? 0) + 1;
  return `Expected ${expected} at line ${lines.length}, column ${column}.`;
}
