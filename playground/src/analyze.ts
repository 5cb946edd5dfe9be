// Reads the code with the editor's own compiler: what to show of each statement, and what to run.
import { ts as services } from 'monaco-editor/languages/features/typescript/ts.worker';
import type TS from 'typescript';
import { markAsync } from './mark-async.js';

/** What the compiler knows about one top-level statement. */
export interface Statement {
  line: number;
  lastLine: number;
  text: string;
  /** Absent where the statement has no result to show. */
  type?: string;
  errors: string[];
  /** The errors that a `@ts-expect-error` comment hides. */
  expectedErrors: string[];
  /** Whether it has a syntax error. No statement after it is listed. */
  isBroken?: boolean;
  /** Whether it does something when it is reached, as a type or a function's declaration does not. */
  acts?: boolean;
  /** Whether a comment after it says "meant to throw". */
  isMeantToThrow?: boolean;
}

export interface Analysis {
  statements: Statement[];
  /** JavaScript that reports each statement, by its index, to the `$probe` of runner.worker.ts. */
  script: string;
  /** Whether the code reads the loaded JSON, as opposed to a `data` of its own. */
  readsData: boolean;
}

const ts = services.typescript;

/** Leaves out the unused `@ts-expect-error`: mending an example's wrong call is no mistake. */
export const isWorthSaying = ({ code }: { code: number }) => code !== 2578;

const onlyDeclares = (node: TS.Statement) =>
  [
    ts.isImportDeclaration,
    ts.isTypeAliasDeclaration,
    ts.isInterfaceDeclaration,
    ts.isFunctionDeclaration,
  ].some((is) => is(node));

/** The expression, or the one variable unless its value can be read off the code. */
function subjectOf(node: TS.Statement) {
  if (ts.isExpressionStatement(node)) return node.expression;
  const [only, ...more] = ts.isVariableStatement(node) ? node.declarationList.declarations : [];
  if (!only?.initializer || more.length > 0 || !ts.isIdentifier(only.name)) return undefined;
  return isComputed(only.initializer) ? only.name : undefined;
}

function isComputed(node: TS.Expression): boolean {
  if (ts.isAssertionExpression(node) || ts.isSatisfiesExpression(node)) {
    return isComputed(node.expression);
  }
  return ![
    ts.isLiteralExpression,
    ts.isObjectLiteralExpression,
    ts.isArrayLiteralExpression,
    ts.isFunctionLike,
  ].some((is) => is(node));
}

/** An expression that throws does not stop those after it, since none can depend on its value. */
function probed(node: TS.Statement, subject: TS.Node | undefined) {
  if (!subject) return node.getText();
  const report = `$probe.value((${subject.getText()}));`;
  return ts.isExpressionStatement(node)
    ? `try { ${report} } catch (error) { $probe.thrown(error); }`
    : `${node.getText()}\n;${report}`;
}

function readsData(node: TS.Node, checker: TS.TypeChecker): boolean {
  if (!ts.isIdentifier(node)) return !!node.forEachChild((child) => readsData(child, checker));
  const isName = 'name' in node.parent && node.parent.name === node;
  if (node.text !== 'data' || (isName && !ts.isShorthandPropertyAssignment(node.parent))) {
    return false;
  }
  return !checker.resolveName('data', node, ts.SymbolFlags.Value, true);
}

const messageOf = ({ messageText }: TS.Diagnostic) =>
  ts.flattenDiagnosticMessageText(messageText, '\n');

export function analyze(program: TS.Program, source: TS.SourceFile): Analysis {
  // Only this unpublished method still has the errors that a comment expects.
  const checker = program.getTypeChecker() as TS.TypeChecker & {
    getDiagnostics(source: TS.SourceFile): TS.Diagnostic[];
  };
  const syntaxErrors = program.getSyntacticDiagnostics(source);
  const typeErrors = program.getSemanticDiagnostics(source);
  const hiddenErrors = checker.getDiagnostics(source).filter((one) => !typeErrors.includes(one));
  const lineAt = (position: number) => source.getLineAndCharacterOfPosition(position).line + 1;
  const format: TS.TypeFormatFlags =
    ts.TypeFormatFlags.NoTruncation |
    ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope |
    ts.TypeFormatFlags.UseSingleQuotesForStringLiteralType;

  const statements: Statement[] = [];
  let code = '';
  for (const [index, node] of source.statements.entries()) {
    // A comment's error belongs to the statement below, and the last statement takes what is left.
    const end = index === source.statements.length - 1 ? Infinity : node.end;
    const own = (all: readonly TS.Diagnostic[]) =>
      all.filter(({ start = 0 }) => start >= node.pos && start < end).map(messageOf);
    const place = {
      line: lineAt(node.getStart()),
      lastLine: lineAt(node.end),
      text: node.getText(),
    };

    // What follows a syntax error cannot be trusted to mean anything.
    const [broken] = syntaxErrors.filter(({ start }) => start <= end);
    if (broken) {
      statements.push({
        ...place,
        errors: [messageOf(broken)],
        expectedErrors: [],
        isBroken: true,
      });
      break;
    }

    const [errors, expectedErrors] = [own(typeErrors.filter(isWorthSaying)), own(hiddenErrors)];
    // As in the manual's tests, a call that is there to be refused is not made.
    const isRefused = expectedErrors.length > 0 && ts.isExpressionStatement(node);
    const subject = isRefused ? undefined : subjectOf(node);
    const type =
      subject && checker.typeToString(checker.getTypeAtLocation(subject), undefined, format);
    const acts = !isRefused && !onlyDeclares(node);
    const isMeantToThrow = /^ *\/\/.*meant to throw/i.test(source.text.slice(node.end));
    statements.push({ ...place, type, errors, expectedErrors, acts, isMeantToThrow });
    if (!isRefused) code += `;$probe.reach(${index});\n${probed(node, subject)}\n`;
  }

  const { outputText } = ts.transpileModule(code, {
    compilerOptions: {
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.CommonJS,
      strict: true,
    },
    transformers: { after: [markAsync] },
  });
  return { statements, script: outputText, readsData: readsData(source, checker) };
}
