// What the compiler writes into a user's declaration file. `npm test` builds digwell's own first.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../scripts/root.js';
import { compile } from '../support/compile.js';

test('results on large types, and wrapped functions, have short declarations', () => {
  const code = `import * as digwell from 'digwell';
    import type { WebhookEvent } from '@octokit/webhooks-types';
    declare const event: WebhookEvent;
    declare function wrap<A extends unknown[], R>(call: (...given: A) => R): (...given: A) => R;
    export const patch = digwell.diff(event, event);
    export const body = digwell.toMergePatch(event, event);
    export const mergePatch = wrap(digwell.mergePatch);
    export const toMergePatch = wrap(digwell.toMergePatch);
    export const applyPatch = wrap(digwell.applyPatch);
    export const diff: typeof digwell.diff = wrap(digwell.diff);
    export const changesAt: typeof digwell.changesAt = wrap(digwell.changesAt);`;
  const { program, file, errors } = compile(code, {
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    paths: { digwell: [join(root, 'dist/index.d.cts')] },
  });
  expect(errors()).toEqual([]);
  let text = '';
  expect(program.emit(file, (_, written) => (text = written)).diagnostics).toEqual([]);
  expect(text).toContain('Patch<WebhookEvent>');
  expect(text.length).toBeLessThan(2000);
});
