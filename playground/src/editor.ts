// Monaco, set up as a strict project that has digwell installed.
import * as monaco from 'monaco-editor/editor';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import 'monaco-editor/features/register.all';
import 'monaco-editor/languages/definitions/typescript/register';
import * as typescript from 'monaco-editor/languages/features/typescript/register';
import declarations from '../../dist/index.d.cts?raw';
import type { Compiler } from './compiler.worker.js';
import CompilerWorker from './compiler.worker.js?worker';
import { Completions } from './completions.js';

self.MonacoEnvironment = {
  getWorker: (_, label) => (label === 'typescript' ? new CompilerWorker() : new EditorWorker()),
};

const project = typescript.typescriptDefaults;
project.setCompilerOptions({
  strict: true,
  target: typescript.ScriptTarget.ESNext,
  module: typescript.ModuleKind.ESNext,
  moduleResolution: typescript.ModuleResolutionKind.NodeJs,
  moduleDetection: 3, // "force", for which Monaco has no name
  lib: ['lib.es2023.d.ts', 'lib.webworker.d.ts', 'lib.webworker.iterable.d.ts'],
});
project.setDiagnosticsOptions({ noSuggestionDiagnostics: true });
project.addExtraLib(declarations, 'file:///node_modules/digwell/index.d.ts');
// As in the manual, every export is in scope without an import.
project.addExtraLib(
  `import * as digwell from 'digwell';
  declare global { ${EXPORTS.map((name) => `export import ${name} = digwell.${name};`).join('\n')} }`,
  'file:///exports.d.ts',
);

const workerFor = async (file: monaco.Uri) => (await typescript.getTypeScriptWorker())(file);

project.setModeConfiguration({ ...project.modeConfiguration, completionItems: false });
monaco.languages.registerCompletionItemProvider('typescript', new Completions(workerFor));

export const model = monaco.editor.createModel('', 'typescript', monaco.Uri.file('/playground.ts'));

/** Gives the editor the page's colours, which style.css picks for light or dark. */
function applyTheme(isDark: boolean) {
  const style = getComputedStyle(document.documentElement);
  const color = (name: string) => {
    // The minifier shortens #ffffff to #fff, which Monaco refuses.
    const value = style.getPropertyValue(`--${name}`);
    return value.length === 4 ? value.replace(/\w/g, '$&$&') : value;
  };
  const tokens = ['keyword', 'string', 'number', 'comment', 'type'];
  monaco.editor.defineTheme('page', {
    base: isDark ? 'vs-dark' : 'vs',
    inherit: true,
    rules: tokens.map((token) => ({ token, foreground: color(token) })),
    colors: {
      'editor.background': color('surface'),
      'editor.foreground': color('text'),
      'editor.lineHighlightBackground': color('ground'),
      'editorLineNumber.foreground': color('comment'),
      'editorLineNumber.activeForeground': color('accent'),
      'editorWidget.background': color('surface'),
      'editorWidget.border': color('rule'),
      'editorSuggestWidget.selectedBackground': color('tint'),
      'editorSuggestWidget.selectedForeground': color('text'),
      'editorSuggestWidget.selectedIconForeground': color('accent'),
      'editorSuggestWidget.highlightForeground': color('accent'),
      'editorSuggestWidget.focusHighlightForeground': color('accent'),
    },
  });
  monaco.editor.setTheme('page');
}

/**
 * A signature stays for as long as a call is typed, so it must not lie over the results. Monaco's
 * `allowOverflow` would confine the suggestions too, and cut them off in a small editor.
 */
function confineSignatures(editor: monaco.editor.ICodeEditor) {
  const add = editor.addContentWidget.bind(editor);
  editor.addContentWidget = (widget) => {
    if (widget.getId() === 'editor.widget.parameterHintsWidget') widget.allowEditorOverflow = false;
    add(widget);
  };
}

export function createEditor(container: HTMLElement) {
  const dark = matchMedia('(prefers-color-scheme: dark)');
  applyTheme(dark.matches);
  dark.addEventListener('change', () => {
    applyTheme(dark.matches);
  });

  const editor = monaco.editor.create(container, {
    model,
    ariaLabel: 'Code',
    automaticLayout: true,
    fontFamily: getComputedStyle(container).fontFamily,
    fontSize: parseFloat(getComputedStyle(container).fontSize),
    lineHeight: 1.7,
    padding: { top: 16, bottom: 16 },
    lineNumbersMinChars: 4,
    lineDecorationsWidth: 16,
    wordWrap: 'on',
    wrappingIndent: 'indent',
    folding: false,
    occurrencesHighlight: 'off',
    minimap: { enabled: false },
    stickyScroll: { enabled: false },
    overviewRulerLanes: 0,
    scrollBeyondLastLine: false,
    scrollbar: { alwaysConsumeMouseWheel: false, useShadows: false },
    fixedOverflowWidgets: true,
    // Tab leaves the editor, so that the keyboard is never trapped in it.
    tabFocusMode: true,
    // Paths are strings, which Monaco would not complete, or only with the words of the file.
    quickSuggestions: { other: true, strings: true, comments: false },
    wordBasedSuggestions: 'off',
  });
  confineSignatures(editor);
  model.updateOptions({
    tabSize: 2,
    bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
  });
  model.onDidChangeContent(({ changes }) => {
    if (!changes.some(({ text }) => text === "''" || text === '""')) return;
    queueMicrotask(() => {
      editor.trigger('quote', 'editor.action.triggerSuggest', { auto: true });
    });
  });
  void document.fonts.ready.then(monaco.editor.remeasureFonts);
  return editor;
}

export async function analyze() {
  const compiler = (await workerFor(model.uri)) as unknown as Compiler;
  return compiler.analyze(model.uri.toString());
}

/** Declares the global `data`, or none, and resolves once the compiler has been sent the declaration. */
export async function declareData(type: string | undefined) {
  project.addExtraLib(type ? `declare const data: ${type};` : '', 'file:///data.d.ts');
  // Monaco passes it on from a timer.
  await new Promise((resolve) => setTimeout(resolve));
}
