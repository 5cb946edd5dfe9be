// Draws the results: a card for each statement that has something to show.
import type { editor } from 'monaco-editor/editor';
import type { Statement } from './analyze.js';
import { element, highlighted, maxLength, shortened } from './draw.js';
import type { Outcome } from './run.js';
import type { Output } from './runner.worker.js';
import { drawTree } from './tree-view.js';
import type { Tree } from './tree.js';

const labels = {
  value: 'value',
  type: 'type',
  log: 'logs',
  thrown: 'throws',
  stopped: 'stopped',
  skipped: 'not run',
  error: 'error',
  expected: 'refused',
  note: 'note',
};

const row = (kind: keyof typeof labels, ...content: (Node | string)[]) =>
  element('div', kind, element('dt', '', labels[kind]), element('dd', '', ...content));

const fact = (kind: keyof typeof labels, text: string) =>
  row(kind, ...shortened(text, kind === 'type' ? highlighted : undefined));

function value({ text, isCut }: Output, unfold: () => Promise<Tree | undefined>) {
  const overview = element('div', '', ...highlighted(text.slice(0, maxLength)));
  if (!isCut && text.length <= maxLength) return row('value', overview);
  // It stands above the overview, whose end may be out of view.
  const button = element('button', 'more', 'Unfold all of it');
  const open = async () => {
    button.textContent = 'Unfolding…';
    const tree = await unfold();
    if (!tree) {
      button.textContent = 'Run again, the code did not give this value.';
      return;
    }
    const drawn = drawTree(tree);
    button.parentElement?.replaceChildren(drawn);
    drawn.querySelector('summary')?.focus();
  };
  button.addEventListener('click', () => void open(), { once: true });
  return row('value', button, overview);
}

function card(statement: Statement, outcome: HTMLElement[]) {
  const { line, text, type, errors, expectedErrors, isBroken } = statement;
  const facts = [
    ...errors.map((message) => fact('error', message)),
    ...expectedErrors.map((message) => fact('expected', message)),
    ...outcome,
    ...(isBroken ? [fact('skipped', 'The code from here on waits until this is mended.')] : []),
    // The type of a wrong call is only the compiler's guess.
    ...(type === undefined || errors.length > 0 ? [] : [fact('type', type)]),
  ];
  if (facts.length === 0) return undefined;
  const excerpt = element('code', '', text.slice(0, 200).replace(/\s+/g, ' '));
  const heading = element('button', 'place', element('b', '', `line ${line}`), excerpt);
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

  return (
    statements: Statement[],
    { outputs, haltedAt = Infinity }: Outcome,
    unfold: (index: number) => Promise<Tree | undefined>,
  ) => {
    cards = statements.flatMap((statement, index) => {
      const own = outputs.filter((output) => output.index === index);
      const outcome = own.map((output) =>
        output.kind === 'value'
          ? value(output, () => unfold(index))
          : fact(output.kind, output.text),
      );
      if (statement.isMeantToThrow && own.some(({ kind }) => kind === 'thrown')) {
        outcome.push(fact('note', 'This line is meant to throw.'));
      }
      if (statement.acts && index > haltedAt) {
        outcome.push(
          fact('skipped', `The code got no further than line ${statements[haltedAt]?.line ?? 1}.`),
        );
      }
      const item = card(statement, outcome);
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
