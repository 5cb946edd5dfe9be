// What the compiler writes into a user's declaration file. `npm test` builds digwell's own first.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../scripts/root.js';
import { compile } from '../support/compile.js';

function declare(code: string) {
  const { program, file, errors } = compile(code, {
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    paths: { digwell: [join(root, 'dist/index.d.cts')] },
  });
  expect(errors()).toEqual([]);
  let text = '';
  const { diagnostics } = program.emit(file, (_, written) => (text = written));
  return { text, codes: diagnostics.map(({ code }) => code) };
}

const wrapping = (name: string) => `import { ${name} } from 'digwell';
  declare function wrap<A extends unknown[], R>(call: (...given: A) => R): (...given: A) => R;`;

const takingSegments = ['dig', 'digAll', 'digEntries', 'digOrThrow'];
const writes = ['set', 'update', 'remove', 'append', 'prepend'].flatMap((name) => [
  name,
  `${name}InPlace`,
]);
const named = ['get', ...writes, 'put', 'merge', 'pick', 'omit', 'flatten'];
const takingRules = ['mergeWith', 'mergeAll', 'nest', 'unflatten', 'matchBy', 'byIndex'];

test.each([...takingSegments, ...named])('an exported wrap(%s) has a short declaration', (name) => {
  const { text, codes } = declare(`${wrapping(name)} export const wrapped = wrap(${name});`);
  expect(codes).toEqual([]);
  expect(text).toContain('export declare const wrapped: <');
  expect(text.length).toBeLessThan(2000);
});

test.each(takingRules)('an exported wrap(%s) asks for a type', (name) => {
  const { codes } = declare(`${wrapping(name)} export const wrapped = wrap(${name});`);
  expect(codes).toContain(4023);
});

test.each([...named, ...takingRules])('a wrap(%s) passes for the function', (name) => {
  const { text } = declare(
    `${wrapping(name)} export const wrapped: typeof ${name} = wrap(${name});`,
  );
  expect(text).toContain(`wrapped: typeof ${name};`);
});

test('a removal through deep is named, however large the data', () => {
  const { text } = declare(`import { deep, remove } from 'digwell';
    import type { PullRequestEvent } from '@octokit/webhooks-types';
    declare const event: PullRequestEvent;
    export const shorn = remove(event, [deep, 'node_id']);`);
  expect(text).toMatch(/ThroughDeep<import\(.*\)\.PullRequestOpenedEvent, "omit"/);
  expect(text.length).toBeLessThan(10_000);
});

test('a wrapper of matchBy may name its parameters', () => {
  const { codes } = declare(`import { matchBy } from 'digwell';
    export const logged: typeof matchBy = (key, how) => matchBy(key, how);`);
  expect(codes).toEqual([]);
});

test('patches of a large union, and the wrapped functions for them, are named', () => {
  const { text, codes } = declare(`${wrapping('applyPatch, diff, mergePatch, toMergePatch')}
    import type { WebhookEvent } from '@octokit/webhooks-types';
    declare const event: WebhookEvent;
    export const patches = [diff(event, event), toMergePatch(event, event)] as const;
    export const wrapped = [wrap(applyPatch), wrap(mergePatch), wrap(toMergePatch)] as const;
    export const wrappedDiff: typeof diff = wrap(diff);`);
  expect(codes).toEqual([]);
  expect(text).toContain('MergePatch<');
  expect(text.length).toBeLessThan(2000);
});
