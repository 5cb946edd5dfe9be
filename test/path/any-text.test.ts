import { parsePath, parsePointer, PathError } from 'digwell';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

function outcome(parse: (text: string) => unknown[], text: string) {
  try {
    return parse(text);
  } catch (error) {
    if (error instanceof PathError) return error;
    throw error;
  }
}

/**
 * How many characters a run passes over in regular expressions. A sticky match costs its own
 * length, and any other a scan to where it ends. Backtracking does not show here: the long texts in
 * the limits test would run out of time on it.
 */
function scanned(run: () => unknown) {
  const original = Object.getOwnPropertyDescriptor(RegExp.prototype, 'exec') as PropertyDescriptor;
  const exec = original.value as RegExp['exec'];
  let count = 0;
  RegExp.prototype.exec = function (text) {
    const from = this.sticky || this.global ? this.lastIndex : 0;
    const match = exec.call(this, text);
    const missEnd = this.sticky ? from : text.length;
    count += 1 + (match ? match.index + match[0].length : missEnd) - from;
    return match;
  };
  try {
    run();
  } finally {
    Object.defineProperty(RegExp.prototype, 'exec', original);
  }
  return count;
}

const marks = fc.constantFrom('.', '[', ']', '"', '\\', '*', '-', '0', 'a', '/', '~', '["', '"]');
const anyText = fc.oneof(fc.string({ unit: marks }), fc.string({ unit: 'binary' }));

describe.each<[string, (text: string) => unknown[]]>([
  ['parsePath', parsePath],
  ['parsePointer', parsePointer],
])('%s', (_, parse) => {
  test('gives segments for any text, or a PathError with a position in it', () => {
    fc.assert(
      fc.property(anyText, (text) => {
        const result = outcome(parse, text);
        if (Array.isArray(result)) expect(result.length).toBeLessThanOrEqual(text.length);
        else {
          expect(result.code).toBe('syntax');
          expect(result.position).toBeGreaterThanOrEqual(0);
          expect(result.position).toBeLessThanOrEqual(text.length);
        }
      }),
      { seed: 1, numRuns: 2000 },
    );
  });

  test.each(['a.', '[0]', '["a"]', '\\"', '/a', '/~0', '1'])(
    'scans a run of %j a fixed number of times',
    (unit) => {
      for (const text of [unit.repeat(2000), `["${unit.repeat(2000)}`]) {
        expect(scanned(() => outcome(parse, text))).toBeLessThan(5 * text.length);
      }
    },
  );
});

test('the count would show a parser that scans the rest again at each step', () => {
  const text = 'a.'.repeat(200);
  const rescan = () => Array.from(text, (_, at) => /]/.test(text.slice(at)));
  expect(scanned(rescan)).toBeGreaterThan(100 * text.length);
});
