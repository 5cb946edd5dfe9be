// Runs at build time: the menu of examples is the manual's tested blocks.
import { basename } from 'node:path';
import ts from 'typescript';
import { findBlocks, pages, read } from '../test/docs/blocks.js';
import { findClaims } from '../test/docs/claims.js';
import { descendants, lineAt, parse } from '../test/docs/syntax.js';

export interface Chapter {
  title: string;
  examples: { title: string; code: string }[];
}

/** Globals of Node and of a page, which the worker that runs the code lacks. */
const foreignGlobal = /^(process|Buffer|document|window|localStorage|HTML\w*Element)$/;

function runsInWorker(code: string) {
  const imports = ts.preProcessFile(code).importedFiles;
  const isForeign = (node: ts.Node) => ts.isIdentifier(node) && foreignGlobal.test(node.text);
  return (
    imports.every(({ fileName }) => fileName === 'digwell') &&
    !descendants(parse(code)).some(isForeign)
  );
}

/** Drops the comments that state a result. The page shows it, and an edit would make them lie. */
function withoutClaims(code: string) {
  const source = parse(code);
  const lines: (string | undefined)[] = code.split('\n');
  for (const { statement, line, lines: claimed } of findClaims(source).claims) {
    if (statement.parent !== source || !ts.isExpressionStatement(statement)) continue;
    const { character } = source.getLineAndCharacterOfPosition(statement.end);
    const kept =
      line === lineAt(source, statement.end) ? lines[line]?.slice(0, character) : undefined;
    lines.fill(undefined, line, line + claimed.length);
    lines[line] = kept;
  }
  return lines.filter((line) => line !== undefined).join('\n');
}

function headingsOf(text: string) {
  const prose = text.replace(/^ *```[^]*?^ *```/gm, (code) => code.replace(/.+/g, ''));
  return prose.split('\n').flatMap((content, line) => {
    const title = /^#+ (.*)/.exec(content)?.[1]?.replaceAll('`', '');
    return title ? [{ title, line }] : [];
  });
}

function readChapter(page: string): Chapter {
  const text = read(page);
  // The README's own title is only the package's name.
  const headings = headingsOf(text.replace(/^# digwell$/m, '# A first look'));
  const counts = new Map<string, number>();
  const examples = findBlocks(page, text)
    .filter(({ code }) => runsInWorker(code))
    .map(({ line, code }) => {
      const heading = headings.findLast((heading) => heading.line < line)?.title ?? page;
      const count = (counts.get(heading) ?? 0) + 1;
      counts.set(heading, count);
      return { title: count > 1 ? `${heading} (${count})` : heading, code: withoutClaims(code) };
    });
  return { title: headings[0]?.title ?? page, examples };
}

/** The README, then the manual's pages in the order of the README's table of contents. */
export function readChapters() {
  const readme = read('README.md');
  const place = (page: string) => readme.lastIndexOf(`docs/${basename(page)})`);
  const manual = pages().filter((page) => page.startsWith('docs'));
  return ['README.md', ...manual.sort((a, b) => place(a) - place(b))]
    .map(readChapter)
    .filter(({ examples }) => examples.length > 0);
}
