// Monaco's TypeScript worker, taught to answer one more question: `analyze`.
import {
  initialize,
  TypeScriptWorker,
} from 'monaco-editor/languages/features/typescript/ts.worker';
import { analyze } from './analyze.js';

export class Compiler extends TypeScriptWorker {
  analyze(file: string) {
    const program = this.getLanguageService().getProgram();
    const source = program?.getSourceFile(file);
    if (!program || !source) throw new Error(`The compiler does not have ${file}.`);
    return Promise.resolve(analyze(program, source));
  }

  /**
   * A completion replaces nothing past the cursor. By the time it is worked out, more may have been
   * typed, which Monaco would count twice, and so swallow the closing quote of a path.
   */
  override async getCompletionsAtPosition(file: string, position: number) {
    const completions = await super.getCompletionsAtPosition(file, position);
    for (const { replacementSpan: span } of completions?.entries ?? []) {
      if (span) span.length = position - span.start;
    }
    return completions;
  }
}

// Monaco's first message only wakes the worker. Its second has the settings.
self.onmessage = () => {
  initialize((context, settings) => new Compiler(context, settings));
};
