// The parts of a result. Whatever comes from the code enters the page as text, never as markup.
import { editor } from 'monaco-editor/editor';

export const maxLength = 5000;

export function element(tag: string, className: string, ...children: (Node | string)[]) {
  const created = Object.assign(document.createElement(tag), { className });
  created.append(...children);
  return created;
}

export function highlighted(code: string) {
  const lines = code.split(/\r\n?|\n/);
  return editor.tokenize(code, 'typescript').flatMap((tokens, row) => [
    row > 0 ? '\n' : '',
    ...tokens.map(({ type, offset }, index) => {
      const text = lines[row]?.slice(offset, tokens[index + 1]?.offset) ?? '';
      return element('span', `token-${type.replace(/\..*/, '')}`, text);
    }),
  ]);
}

/** The start of a long text, and a button for the rest. */
export function shortened(whole: string, draw = (text: string): (Node | string)[] => [text]) {
  const rest = whole.slice(maxLength);
  const start = draw(whole.slice(0, maxLength));
  if (!rest) return start;
  const more = element('button', 'more', `… ${rest.length.toLocaleString('en')} more characters`);
  more.addEventListener('click', () => {
    more.replaceWith(rest);
  });
  return [...start, more];
}
