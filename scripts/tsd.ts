// Runs tsd on test-d/. Its own command also checks the declarations of every package, only to drop
// what it finds there. That takes much of its time and has no setting, so this calls its parts.
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { root } from './root.js';

interface Config {
  compilerOptions: { skipLibCheck: boolean };
}

// Typed here, since tsd's own declarations bring in a second compiler and `lib.esnext`.
const load = createRequire(join(root, 'node_modules/tsd/dist/lib/'));
const { default: configOf } = load('./config.js') as {
  default: (pkg: object, cwd: string) => Config;
};
const { default: format } = load('./formatter.js') as { default: (found: unknown[]) => string };
const { getDiagnostics } = load('./compiler.js') as {
  getDiagnostics: (context: { testFiles: string[]; config: Config }) => unknown[];
};

const folder = join(root, 'test-d');
const testFiles = readdirSync(folder, { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.test-d.ts'))
  .map((name) => join(folder, name));
if (!testFiles.length) throw new Error('There are no type tests.');

const config = configOf({}, root);
config.compilerOptions.skipLibCheck = true;
const diagnostics = getDiagnostics({ testFiles, config });
if (diagnostics.length) {
  console.error(format(diagnostics));
  process.exitCode = 1;
}
