import { join } from 'node:path';
import ts from 'typescript';

const root = join(import.meta.dirname, '../..');
const fileName = join(root, 'test/open-in-editor.ts');
const cursor = '‸';

const options: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'],
  types: [],
  skipLibCheck: true,
  noErrorTruncation: true,
  paths: { digwell: [join(root, 'src/index.ts')] },
};

// Every editor shares the files that do not change, so that each is read and parsed once.
const registry = ts.createDocumentRegistry(ts.sys.useCaseSensitiveFileNames, root);
const contents = new Map<string, string | undefined>();

function readOnce(name: string) {
  if (!contents.has(name)) contents.set(name, ts.sys.readFile(name));
  return contents.get(name);
}

// The registry knows a file by its name and version, so no two texts may have the same number.
let lastVersion = 0;

/**
 * Opens one file in the real TypeScript language service. Each question types `code` below the
 * `prelude`; `‸` in the code marks the cursor.
 */
export function openEditor(prelude: string, overrides: ts.CompilerOptions = {}) {
  let text = '';
  let version = 0;
  const read = (name: string) => (name === fileName ? text : readOnce(name));
  const host: ts.LanguageServiceHost = {
    getProjectVersion: () => String(version),
    getScriptFileNames: () => [fileName],
    getScriptVersion: (name) => String(name === fileName ? version : 0),
    getScriptSnapshot: (name) => {
      const content = read(name);
      return content === undefined ? undefined : ts.ScriptSnapshot.fromString(content);
    },
    getCurrentDirectory: () => root,
    getCompilationSettings: () => ({ ...options, ...overrides }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    fileExists: (name) => name === fileName || ts.sys.fileExists(name),
    readFile: read,
  };
  const service = ts.createLanguageService(host, registry);

  function type(code: string) {
    const marked = `${prelude}\n${code}`;
    text = marked.replace(cursor, '');
    version = ++lastVersion;
    return marked.indexOf(cursor);
  }

  return {
    /** The names offered at the cursor, sorted. */
    completions(code: string) {
      const found = service.getCompletionsAtPosition(fileName, type(code), {});
      return (found?.entries ?? []).map((entry) => entry.name).sort();
    },
    /** Each error, as the text that is underlined and the message. */
    errors(code: string) {
      type(code);
      return [
        ...service.getSyntacticDiagnostics(fileName),
        ...service.getSemanticDiagnostics(fileName),
      ].map(({ start = 0, length = 0, messageText }) => ({
        on: text.slice(start, start + length),
        message: ts.flattenDiagnosticMessageText(messageText, '\n'),
      }));
    },
    /** The signature that is shown while the arguments are typed. */
    signature(code: string) {
      const item = service.getSignatureHelpItems(fileName, type(code), {})?.items[0];
      const text = ts.displayPartsToString;
      const parameters = item?.parameters.map(({ displayParts }) => text(displayParts));
      return `${text(item?.prefixDisplayParts)}${String(parameters?.join(', '))}${text(item?.suffixDisplayParts)}`;
    },
    /** The hover text at the cursor, on one line. */
    hover(code: string) {
      const info = service.getQuickInfoAtPosition(fileName, type(code), 10_000);
      return ts.displayPartsToString(info?.displayParts).replace(/\s+/g, ' ');
    },
  };
}
