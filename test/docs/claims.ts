import ts from 'typescript';
import type { Fault } from './blocks.js';
import { comments, descendants, lineAt, parses } from './syntax.js';

export type Claimable = ts.ExpressionStatement | ts.VariableStatement;

export const isClaimable = (node: ts.Node): node is Claimable =>
  ts.isExpressionStatement(node) || ts.isVariableStatement(node);

/** What a comment says about a statement. */
export interface Claim {
  kind: '=>' | 'type:' | 'throws';
  statement: Claimable;
  /** The expression, or the variable that the statement declares. */
  subject: ts.Node;
  line: number;
  /** The claim's text. For `throws`, all comment lines that the message may have wrapped onto. */
  lines: string[];
}

// Wider than the three real forms, so that a near miss fails instead of passing as prose.
const looksLikeClaim = /^\/[/*]+\s*(=+[>\s]|->|[→⇒]|[Tt]ypes?\s*[:=]|throws?\b|Throws?:? \w*Error)/;

/** The comments on a statement's last line and right below it, grouped by the claim they follow. */
function commentsAfter(statement: ts.Statement) {
  const after = statement.getSourceFile().text.slice(statement.end);
  const run = /^[ \t]*(\/\/.*)?(\n[ \t]*\/\/.*)*/.exec(after)?.[0] ?? '';
  const groups: { position: number; lines: string[] }[] = [];
  for (const { 0: text, index } of run.matchAll(/\/\/.*/g)) {
    if (looksLikeClaim.test(text)) groups.push({ position: statement.end + index, lines: [] });
    groups.at(-1)?.lines.push(text.slice(2).trim());
  }
  return groups;
}

/** The lines that belong to a claim, since prose may follow. Undefined if it is malformed. */
function linesOfClaim(kind: Claim['kind'], lines: string[]) {
  if (kind === 'throws') return /^\w+: \S/.test(lines.join(' ')) ? lines : undefined;
  return lines
    .map((_, last) => lines.slice(0, last + 1))
    .find((some) => {
      const text = some.join('\n');
      return parses(kind === '=>' ? `a ? ${text}\n : b` : `type A = (${text}\n)`);
    });
}

function subjectOf(statement: Claimable) {
  if (ts.isExpressionStatement(statement)) return statement.expression;
  const [only, ...more] = statement.declarationList.declarations;
  return only && !more.length && ts.isIdentifier(only.name) ? only.name : undefined;
}

export function findClaims(source: ts.SourceFile) {
  const claims: Claim[] = [];
  const faults: Fault[] = [];
  const unattached = comments(source);

  for (const statement of descendants(source).filter(isClaimable)) {
    const subject = subjectOf(statement);
    if (!subject) continue;
    for (const { position, lines: written } of commentsAfter(statement)) {
      unattached.delete(position);
      const line = lineAt(source, position);
      const [first = '', ...rest] = written;
      const kind = (['=>', 'type:', 'throws'] as const).find((mark) => first.startsWith(mark));
      const lines = kind && linesOfClaim(kind, [first.slice(kind.length).trim(), ...rest]);
      if (kind && lines) claims.push({ kind, statement, subject, line, lines });
      else {
        const forms = '"=> value", "type: Type" or "throws SomeError: message"';
        faults.push({ line, message: `Malformed claim. Write ${forms}.` });
      }
    }
  }

  for (const [position, { text }] of unattached) {
    if (!looksLikeClaim.test(text)) continue;
    const message = 'This claim follows no expression statement or single variable.';
    faults.push({ line: lineAt(source, position), message });
  }
  return { claims, faults };
}
