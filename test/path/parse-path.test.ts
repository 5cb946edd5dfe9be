import { each, parsePath, PathError } from 'digwell';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { failure } from '../errors/failure.js';
import { compile } from '../support/compile.js';
import { sampleSize } from '../support/sample-size.js';
import { untyped } from '../support/untyped.js';
import { malformed, runTimeOnly, wellFormed } from './texts.js';

describe('at run time', () => {
  test.each([...wellFormed, ...runTimeOnly])('%j is parsed', (text, segments) => {
    expect(parsePath(text)).toStrictEqual(segments);
  });

  test.each(malformed)('%j is malformed at %d', (text, position) => {
    expect(failure(() => parsePath(text))).toMatchObject({ code: 'syntax', position });
    expect(failure(() => untyped.get({}, text)).position).toBe(position);
    expect(failure(() => untyped.put({}, text, 1)).position).toBe(position);
  });

  test("the result is the caller's own to change", () => {
    const data = { a: { b: 1 } };
    untyped.get(data, 'a.b');
    parsePath('a.b').pop();
    expect(parsePath('a.b')).toEqual(['a', 'b']);
    expect(untyped.get(data, 'a.b')).toBe(1);
  });
});

describe('in types', () => {
  /** A line that compiles only if the type of the parsed text is exactly these segments. */
  function parses(text: string, segments: readonly unknown[]) {
    const tuple = segments.map((segment) =>
      segment === each ? 'typeof each' : JSON.stringify(segment),
    );
    const quoted = JSON.stringify(text);
    return `same<[${tuple.join(', ')}]>()(parsePath(${quoted}), true); get(anything, ${quoted});`;
  }

  /** A line that compiles only if `get` refuses the text, on data that has every key. */
  function refuses(text: string) {
    return `// @ts-expect-error ${JSON.stringify(text)}\nget(anything, ${JSON.stringify(text)});`;
  }

  function errorsIn(lines: string[]) {
    return compile(`
      import { each, get, parsePath } from 'digwell';
      interface Anything { [key: string]: Anything }
      declare const anything: Anything;
      declare function same<Wanted>(): <Found>(
        found: Found,
        proof: [Found, Wanted] extends [Wanted, Found] ? true : false,
      ) => void;
      ${lines.join('\n')}`).errors();
  }

  test('well-formed text has the same segments', () => {
    expect(errorsIn(wellFormed.map(([text, segments]) => parses(text, segments)))).toEqual([]);
  });

  test('malformed text is refused, and so is the spelling of another library', () => {
    expect(errorsIn([...malformed, ...runTimeOnly].map(([text]) => refuses(text)))).toEqual([]);
  });

  test('generated text gets the same answer as at run time', () => {
    const unit = fc.constantFrom(...'a b 0 1 - * . .a .0 [ ] " \\ [0] [*] [" "] ["a"]'.split(' '));
    const texts = fc.sample(fc.string({ unit, minLength: 1, maxLength: 6 }), {
      seed: 1,
      numRuns: sampleSize(400),
    });
    const lines = texts.map((text) => {
      try {
        const segments = parsePath(text);
        const outsideQuotes = text.replace(/\["(\\.|[^"\\])*"]/g, '');
        return /\[(?!(\*|-?\d+)])/.test(outsideQuotes) ? refuses(text) : parses(text, segments);
      } catch (error) {
        if (error instanceof PathError) return refuses(text);
        throw error;
      }
    });
    expect(lines.filter((line) => line.startsWith('same')).length).toBeGreaterThan(sampleSize(50));
    expect(errorsIn(lines)).toEqual([]);
  });

  test('these checks can fail', () => {
    expect(
      errorsIn([parses('a.0', ['a', '0']), parses('a.b', ['a']), refuses('a.b')]),
    ).toHaveLength(3);
  });
});
