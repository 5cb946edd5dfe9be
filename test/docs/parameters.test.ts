import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { exportsOf } from '../../scripts/exports.js';
import { root } from '../../scripts/root.js';

const functions = exportsOf(join(root, 'src/index.ts')).flatMap(({ name, declarations }) =>
  declarations
    .filter(ts.isFunctionDeclaration)
    // The body of an overloaded function is no signature.
    .filter((node, _, all) => all.length === 1 || !node.body)
    .map((node) => ({ name, node })),
);

test.each(functions)('the hover of $name describes each parameter', ({ node }) => {
  const described = ts.getJSDocTags(node).filter(ts.isJSDocParameterTag);
  expect(described.map(({ name }) => name.getText())).toEqual(
    node.parameters.map(({ name }) => name.getText()),
  );
});
