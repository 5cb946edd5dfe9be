import { join } from 'node:path';
import { race } from '../race.js';

// The editor's file is in test/, from where the packages of bench/ are out of sight.
const paths = { remeda: [join(import.meta.dirname, '../node_modules/remeda/dist/index.d.ts')] };

/** A place in each of the largest schemas, and a key that must be offered there. */
const places = [
  { root: 'Hooks.WebhookEvent', keys: ['sender'], offer: 'login' },
  { root: 'Hooks.PullRequestEvent', keys: ['pull_request', 'base', 'repo'], offer: 'full_name' },
  { root: 'Apps.Deployment', keys: ['spec', 'template', 'spec', 'containers', 0], offer: 'image' },
  { root: 'Estree.Program', keys: ['body', 0, 'loc'], offer: 'start' },
];

/** Each question edits the file, so the language service answers with a new checker. */
async function completing(name: string, library: string) {
  const { openEditor } = await import('../../test/support/editor.js');
  const { schemaImports } = await import('../../test/support/sample-paths.js');
  const editor = openEditor(`${schemaImports}import { ${name} } from '${library}';`, { paths });
  return ({ root, keys, offer }: (typeof places)[number]) => {
    const path = JSON.stringify(keys).slice(1, -1);
    const code = `declare const data: ${root};\n${name}(data, ${path}, '‸');`;
    return editor.completions(code).includes(offer);
  };
}

export const completion = race({
  title: 'Completion on the largest schemas',
  cases: () => places,
  expected: () => true,
  contenders: {
    digwell: () => completing('dig', 'digwell'),
    'remeda `prop`': () => completing('prop', 'remeda'),
  },
});
