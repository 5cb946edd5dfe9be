import ts from 'typescript';
import { isClaimable, type Claim } from './claims.js';
import { comments, lineAt } from './syntax.js';

/** The block as JavaScript that reports to the global `docsProbe`. */
export function instrument(source: ts.SourceFile, claims: Claim[], module = ts.ModuleKind.ES2022) {
  const wrongCalls = [...comments(source).values()]
    .filter(({ text }) => text.includes('@ts-expect-error'))
    .map(({ next }) => ts.findAncestor(next, isClaimable));

  function observe(code: string, { kind, statement, subject, line, lines }: Claim) {
    const check = (actual: string) => `docsProbe.value(${line}, ${actual}, ${lines.join('\n')}\n);`;
    if (kind === 'throws') {
      return `try { ${code}; docsProbe.threw(${line}); } catch (e) { docsProbe.threw(${line}, e); }`;
    }
    return ts.isVariableStatement(statement)
      ? `${code}; ${check(subject.getText())}`
      : check(`(${code.replace(/;$/, '')})`);
  }

  function print(node: ts.Node): string {
    const own = claims.filter(({ statement }) => statement === node);
    if (isClaimable(node) && wrongCalls.includes(node) && !own.length) return ';';
    let code = '';
    let position = node.getStart();
    node.forEachChild((child) => {
      code += source.text.slice(position, child.getStart());
      if (node === source) code += `;docsProbe.reach(${lineAt(source, child.getStart())});`;
      code += print(child);
      position = child.end;
    });
    code += source.text.slice(position, node.end);
    // A second claim of this sort is left unobserved, and so is reported as never reached.
    return own[0] ? observe(code, own[0]) : code;
  }

  const compilerOptions = { target: ts.ScriptTarget.ES2022, module };
  return ts.transpileModule(print(source), { compilerOptions }).outputText;
}
