// Monaco's TypeScript worker, taught to answer one more question: `analyze`.
import {
  initialize,
  TypeScriptWorker,
} from 'monaco-editor/languages/features/typescript/ts.worker';
import { analyze, isWorthSaying } from './analyze.js';

export class Compiler extends TypeScriptWorker {
  analyze(file: string) {
    const program = this.getLanguageService().getProgram();
    const source = program?.getSourceFile(file);
    if (!program || !source) throw new Error(`The compiler does not have ${file}.`);
    return Promise.resolve(analyze(program, source));
  }

  override async getSemanticDiagnostics(file: string) {
    return (await super.getSemanticDiagnostics(file)).filter(isWorthSaying);
  }
}

// Monaco's first message only wakes the worker. Its second has the settings.
self.onmessage = () => {
  initialize((context, settings) => new Compiler(context, settings));
};
