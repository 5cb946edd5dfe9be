// Draws the results. Whatever comes from the code enters the page as text, never as markup.
import { editor } from 'monaco-editor/editor';
import type { Statement } from './analyze.js';
import type { Output } from './runner.worker.js';

const maxLength = 5000;

const labels = {
  value: 'value',
  type: 'type',
  log: 'logs',
  thrown: 'throws',
  error: 'error',
  expected: 'refused',
};

function element(tag: string, className: string, ...children: (Node | string)[]) {
  const created = Object.assign(document.createElement(tag), { className });
  created.append(...children);
  return created;
}

function highlighted(code: string) {
  const lines = code.split(/\r\n?|\n/);
  return editor.tokenize(code, 'typescript').flatMap((tokens, row) => [
    row > 0 ? '\n' : '',
    ...tokens.map(({ type, offset }, index) => {
      const text = lines[row]?.slice(offset, tokens[index + 1]?.offset) ?? '';
      return element('span', `token-${type.replace(/\..*/, '')}`, text);
    }),
  ]);
}

function fact(kind: keyof typeof labels, whole: string) {
  const text = whole.slice(0, maxLength);
  const content = kind === 'value' || kind === 'type' ? highlighted(text) : [text];
  const rest = whole.length - text.length;
  if (rest > 0) content.push(`\n… ${rest.toLocaleString('en')} more characters`);
  return element('div', kind, element('dt', '', labels[kind]), element('dd', '', ...content));
}

function card({ line, text, type, errors, expectedErrors }: Statement, outputs: Output[]) {
  const facts = [
    ...errors.map((message) => fact('error', message)),
    ...expectedErrors.map((message) => fact('expected', message)),
    ...outputs.map(({ kind, text }) => fact(kind, text)),
    // The type of a wrong call is only the compiler's guess.
    ...(type === undefined || errors.length > 0 ? [] : [fact('type', type)]),
  ];
  if (facts.length === 0) return undefined;
  const excerpt = element('code', '', text.slice(0, 200).replace(/\s+/g, ' '));
  const heading = element('button', '', element('b', '', `line ${line}`), excerpt);
  return element('li', '', heading, element('dl', '', ...facts));
}

/** Gives the function that fills the list. The list follows the cursor, and a click moves it. */
export function createResults(list: HTMLElement, code: editor.ICodeEditor) {
  let cards: { statement: Statement; item: HTMLElement }[] = [];

  function followCursor() {
    const cursor = code.getPosition()?.lineNumber ?? 0;
    for (const { statement, item } of cards) {
      const isCurrent = statement.line <= cursor && cursor <= statement.lastLine;
      if (item.classList.toggle('current', isCurrent)) item.scrollIntoView({ block: 'nearest' });
    }
  }
  code.onDidChangeCursorPosition(followCursor);

  return (statements: Statement[], outputs: Output[]) => {
    cards = statements.flatMap((statement, index) => {
      const own = outputs.filter((output) => output.index === index);
      const item = card(statement, own);
      item?.querySelector('button')?.addEventListener('click', () => {
        code.setPosition({ lineNumber: statement.line, column: 1 });
        code.revealLine(statement.line);
        code.focus();
      });
      return item ? [{ statement, item }] : [];
    });
    list.replaceChildren(...cards.map(({ item }) => item));
    list.ariaBusy = 'false';
    followCursor();
  };
}
