// `await` goes round the `then` that owners.ts wraps, so the script has to tell it who is running.
import { ts as services } from 'monaco-editor/languages/features/typescript/ts.worker';
import type TS from 'typescript';

const ts = services.typescript;
const make = ts.factory;

const call = (method: string, ...values: TS.Expression[]) =>
  make.createCallExpression(
    make.createPropertyAccessExpression(make.createIdentifier('$owners'), method),
    undefined,
    values,
  );

/** `const $owner = $owners.current(); try { … } catch ($error) { throw $owners.blame(…); }` */
function blaming(body: TS.ConciseBody) {
  const [owner, error] = [make.createIdentifier('$owner'), make.createIdentifier('$error')];
  const declaration = make.createVariableDeclaration(owner, undefined, undefined, call('current'));
  const rethrow = make.createThrowStatement(call('blame', error, owner));
  return make.createBlock([
    make.createVariableStatement(
      undefined,
      make.createVariableDeclarationList([declaration], ts.NodeFlags.Const),
    ),
    make.createTryStatement(
      ts.isBlock(body) ? body : make.createBlock([make.createReturnStatement(body)]),
      make.createCatchClause(error, make.createBlock([rethrow])),
      undefined,
    ),
  ]);
}

const isAsync = (node: TS.Node): node is TS.FunctionLikeDeclaration =>
  ts.isFunctionLike(node) && !!(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Async);

export const markAsync: TS.TransformerFactory<TS.SourceFile> = (context) => {
  function visit(node: TS.Node): TS.Node {
    const body = isAsync(node) ? node.body : undefined;
    const visited = ts.visitEachChild(
      node,
      (child) => (child === body ? blaming(visit(child) as TS.ConciseBody) : visit(child)),
      context,
    );
    // The first argument is read before the function is suspended.
    return ts.isAwaitExpression(visited) ? call('resume', call('current'), visited) : visited;
  }
  return (source) => ts.visitEachChild(source, visit, context);
};
