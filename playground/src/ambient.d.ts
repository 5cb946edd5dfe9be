// Both are filled in by vite.config.ts.
declare const CHAPTERS: import('../examples.js').Chapter[];
declare const EXPORTS: string[];

// Monaco exports the parts of its worker, but has no declarations for them.
declare module 'monaco-editor/languages/features/typescript/ts.worker' {
  import type TypeScript from 'typescript';

  export const ts: { typescript: typeof TypeScript };
  export function initialize(create: (context: unknown, settings: unknown) => object): void;
  export class TypeScriptWorker {
    constructor(context: unknown, settings: unknown);
    getLanguageService(): TypeScript.LanguageService;
    getCompletionsAtPosition(
      file: string,
      position: number,
    ): Promise<TypeScript.CompletionInfo | undefined>;
  }
}
