import { join } from 'node:path';
import ts from 'typescript';

const root = join(import.meta.dirname, '../..');
const parsed = new Map<string, ts.SourceFile | undefined>();

/**
 * Compiles one module that exists only in memory, and imports as a file in `folder` would.
 * `digwell` is the source unless `paths` says otherwise.
 */
export function compile(code: string, overrides: ts.CompilerOptions = {}, folder = 'test') {
  const fileName = join(root, folder, 'compiled-in-memory.ts');
  const options: ts.CompilerOptions = {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2022.d.ts'],
    types: [],
    skipLibCheck: true,
    noEmit: true,
    paths: { digwell: [join(root, 'src/index.ts')] },
    ...overrides,
  };
  const host = ts.createCompilerHost(options);
  const readSource = host.getSourceFile.bind(host);
  host.getSourceFile = (name, language) => {
    if (name === fileName) return ts.createSourceFile(name, code, language, true);
    if (!parsed.has(name)) parsed.set(name, readSource(name, language));
    return parsed.get(name);
  };
  const program = ts.createProgram([fileName], options, host);
  const file = program.getSourceFile(fileName);
  if (!file) throw new Error('The module was not compiled.');

  /** Each error, with the line of code that has it. */
  function errors() {
    const found = [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ];
    return found.map(({ start = 0, code: number, messageText }) => {
      const line = code.slice(code.lastIndexOf('\n', start) + 1).split('\n', 1)[0] ?? '';
      return `TS${String(number)} ${ts.flattenDiagnosticMessageText(messageText, ' ')} in: ${line}`;
    });
  }

  return { program, file, errors };
}
