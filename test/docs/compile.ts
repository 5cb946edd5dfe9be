import { join } from 'node:path';
import ts from 'typescript';
import { exportsOf } from '../../scripts/exports.js';
import { root } from '../../scripts/root.js';
import type { Block, Fault } from './blocks.js';
import type { Claim } from './claims.js';
import { descendants, lineAt, normalType, parse } from './syntax.js';

const entry = join(root, 'src/index.ts');

const options: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  moduleDetection: ts.ModuleDetectionKind.Force,
  lib: ['lib.es2023.d.ts', 'lib.dom.d.ts'],
  types: ['node'],
  resolveJsonModule: true,
  skipLibCheck: true,
  paths: { digwell: [entry] },
};

/** The names that a node declares in the scope where it stands. */
function declaredNames(node: ts.Node): string[] {
  const hasOwnScope = [ts.isExpression, ts.isTypeNode, ts.isBlock].some((is) => is(node));
  if (hasOwnScope || ts.isIterationStatement(node, false)) return [];
  const name = ts.getNameOfDeclaration(node as ts.Declaration);
  const own = name && ts.isIdentifier(name) ? [name.text] : [];
  return name && ts.isStatement(node)
    ? own
    : [...own, ...node.getChildren().flatMap(declaredNames)];
}

/** Imports are hoisted, so this one goes last and every line keeps its number. */
function withImport(code: string, names: string[]) {
  if (/from ['"]digwell['"]/.test(code)) return code;
  const taken = declaredNames(parse(code));
  return `${code}\nimport { ${names.filter((name) => !taken.includes(name)).join()} } from 'digwell';`;
}

function isCastOrAny(node: ts.Node) {
  if (ts.isAssertionExpression(node)) return !ts.isConstTypeReference(node.type);
  return node.kind === ts.SyntaxKind.AnyKeyword;
}

/** Makes one program of all the blocks. Each is type-checked only when asked about. */
export function compile(blocks: Block[]) {
  const names = exportsOf(entry).map(({ name }) => name);
  const pathOf = ({ file, line }: Block) => join(root, `${file}.${line}.ts`);
  const texts = new Map(blocks.map((block) => [pathOf(block), withImport(block.code, names)]));
  const host = ts.createCompilerHost(options, true);
  host.readFile = (path) => texts.get(path) ?? ts.sys.readFile(path);
  const program = ts.createProgram([...texts.keys()], options, host);
  const checker = program.getTypeChecker();

  function sourceOf(block: Block) {
    const source = program.getSourceFile(pathOf(block));
    if (!source) throw new Error(`${pathOf(block)} was not compiled.`);
    return source;
  }

  function errors(source: ts.SourceFile): Fault[] {
    const diagnostics = [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
    ].map(({ start = 0, messageText }) => ({
      line: lineAt(source, start),
      message: ts.flattenDiagnosticMessageText(messageText, '\n'),
    }));
    const escapes = descendants(source)
      .filter(isCastOrAny)
      .map((node) => ({ line: lineAt(source, node.end), message: 'Use no cast and no any.' }));
    return [...diagnostics, ...escapes];
  }

  function checkType({ subject, line, lines }: Claim): Fault[] {
    const flags: ts.TypeFormatFlags =
      ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
    const actual = checker.typeToString(checker.getTypeAtLocation(subject), undefined, flags);
    const holds = normalType(actual) === normalType(lines.join('\n'));
    return holds ? [] : [{ line, message: `The type is ${actual}` }];
  }

  return { sourceOf, errors, checkType };
}
