// Both are filled in by vite.config.ts.
declare const CHAPTERS: import('../chapters.js').Chapter[];
declare const EXPORTS: string[];

// Monaco exports the parts of its TypeScript support, but has no declarations for them.
declare module 'monaco-editor/languages/features/typescript/ts.worker' {
  import type TypeScript from 'typescript';

  export const ts: { typescript: typeof TypeScript };
  export function initialize(create: (context: unknown, settings: unknown) => object): void;
  export class TypeScriptWorker {
    constructor(context: unknown, settings: unknown);
    getLanguageService(): TypeScript.LanguageService;
    getSemanticDiagnostics(file: string): Promise<{ code: number }[]>;
  }
}

declare module 'monaco-editor/languages/features/typescript/languageFeatures' {
  import type { editor, languages, Position, Uri } from 'monaco-editor/editor';

  export class SuggestAdapter {
    constructor(workerFor: (file: Uri) => Promise<unknown>);
    provideCompletionItems(
      model: editor.ITextModel,
      position: Position,
    ): Promise<languages.CompletionList | undefined>;
  }
}
