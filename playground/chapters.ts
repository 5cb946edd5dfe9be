// Runs at build time: the menu of examples has the files of examples/, then the manual's tested blocks.
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import ts from 'typescript';
import { root } from '../scripts/root.js';
import { findBlocks, pages, read } from '../test/docs/blocks.js';
import { findClaims } from '../test/docs/claims.js';
import { descendants, parse } from '../test/docs/syntax.js';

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

/** The page has a result for each expression, but for no mere declaration. */
const showsSomething = (code: string) => parse(code).statements.some(ts.isExpressionStatement);

/** Drops the comments that state a result. The page shows it, and an edit would make them lie. */
function withoutClaims(code: string) {
  const source = parse(code);
  const lines: (string | undefined)[] = code.split('\n');
  for (const { kind, statement, line, lines: claimed } of findClaims(source).claims) {
    const isShown = kind === 'throws' || ts.isExpressionStatement(statement);
    if (statement.parent !== source || !isShown) continue;
    const end = source.getLineAndCharacterOfPosition(statement.end);
    const last = lines[end.line];
    lines.fill(undefined, line, line + claimed.length);
    // The claim shares the statement's last line, or stands below it.
    const kept = line === end.line ? last?.slice(0, end.character) : last;
    lines[end.line] = kind === 'throws' ? `${kept ?? ''} // meant to throw` : kept;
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
  const headings = headingsOf(text);
  const counts = new Map<string, number>();
  const examples = findBlocks(page, text)
    .filter(({ code }) => runsInWorker(code) && showsSomething(code))
    .map(({ line, code }) => {
      const heading = headings.findLast((heading) => heading.line < line)?.title ?? page;
      const count = (counts.get(heading) ?? 0) + 1;
      counts.set(heading, count);
      return { title: count > 1 ? `${heading} (${count})` : heading, code: withoutClaims(code) };
    });
  return { title: headings[0]?.title ?? page, examples };
}

/** The files in the order of their names. The first line of each is a comment with its title. */
function readChosen(): Chapter {
  const folder = 'playground/examples';
  const examples = readdirSync(join(root, folder))
    .sort()
    .map((name) => {
      const code = read(`${folder}/${name}`);
      const title = /^\/\/ (.+)/.exec(code)?.[1];
      if (!title) throw new Error(`${folder}/${name} must start with a comment that is its title.`);
      return { title, code };
    });
  return { title: 'Start here', examples };
}

/** The chosen examples, the README, then the manual's pages in the order of its last links to them. */
export function readChapters() {
  const readme = read('README.md');
  const place = (page: string) => readme.lastIndexOf(`docs/${basename(page)})`);
  const manual = pages().filter((page) => page.startsWith('docs'));
  const chapters = ['README.md', ...manual.sort((a, b) => place(a) - place(b))].map(readChapter);
  return [readChosen(), ...chapters.filter(({ examples }) => examples.length > 0)];
}
