import ts from 'typescript';

export const parse = (code: string) =>
  ts.createSourceFile('block.ts', code, ts.ScriptTarget.Latest, true);

export const parses = (code: string) =>
  !ts.transpileModule(code, { reportDiagnostics: true }).diagnostics?.length;

export const lineAt = (source: ts.SourceFile, position: number) =>
  source.getLineAndCharacterOfPosition(position).line;

/** A node and everything in it, down to the tokens. */
export const descendants = (node: ts.Node): ts.Node[] =>
  ts.isJSDoc(node) ? [] : [node, ...node.getChildren().flatMap(descendants)];

/** Every comment, by its position, with the token that follows it. */
export function comments(source: ts.SourceFile) {
  const found = new Map<number, { text: string; next: ts.Node }>();
  for (const next of descendants(source).filter(ts.isToken)) {
    for (const find of [ts.getTrailingCommentRanges, ts.getLeadingCommentRanges]) {
      for (const { pos, end } of find(source.text, next.pos) ?? []) {
        found.set(pos, { text: source.text.slice(pos, end), next });
      }
    }
  }
  return found;
}

/**
 * A type's text without its layout. Union members and properties are sorted, because the compiler
 * prints them in an order that depends on what else it has checked.
 */
export function normalType(type: string) {
  function print(node: ts.Node): string {
    const sorted = (nodes: readonly ts.Node[]) => nodes.map(print).sort();
    if (ts.isStringLiteral(node)) return JSON.stringify(node.text);
    if (ts.isUnionTypeNode(node)) return sorted(node.types).join(' | ');
    if (ts.isTypeLiteralNode(node)) return `{${sorted(node.members).join('; ')}}`;
    if (ts.isToken(node)) return /^[;,]$/.test(node.getText()) ? '' : node.getText();
    return node.getChildren().map(print).filter(Boolean).join(' ');
  }
  return print(parse(`type Claimed = ${type}`));
}
