// Monaco's completions, with a key in a string replaced whole wherever the cursor is in it.
import type { editor, IRange, Position } from 'monaco-editor/editor';
import { SuggestAdapter } from 'monaco-editor/languages/features/typescript/languageFeatures';

const keysOf = (path: string) => path.split(/(?=[.[])/);

/** As many keys as the completion has, so that the rest of a string path stays. */
function replacedBy(completion: string, quote: string, rest: string) {
  // A string that is not closed yet may be followed by other code.
  const written = rest.slice(0, Math.max(rest.indexOf(quote), 0));
  return keysOf(written).slice(0, keysOf(completion).length).join('');
}

export class Completions extends SuggestAdapter {
  override async provideCompletionItems(model: editor.ITextModel, position: Position) {
    // Read before the compiler is asked. By its answer more may have been typed, which Monaco would
    // count twice, and so swallow the closing quote.
    const line = model.getLineContent(position.lineNumber);
    const list = await super.provideCompletionItems(model, position);
    for (const item of list?.suggestions ?? []) {
      const range = item.range as IRange;
      const { startLineNumber, startColumn } = range;
      const quote = line.charAt(startColumn - 2);
      if (startLineNumber !== position.lineNumber || !/['"`]/.test(quote)) continue;
      const { length } = replacedBy(item.insertText, quote, line.slice(startColumn - 1));
      item.range = { ...range, endColumn: Math.max(position.column, startColumn + length) };
    }
    return list;
  }
}
