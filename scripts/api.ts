// Refreshes the API report and the reference page after a build. With --check, only compares.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { reference } from './reference.js';
import { root } from './root.js';

const generated = {
  'etc/digwell.api.md': readFileSync(join(root, 'build/digwell.api.md'), 'utf8'),
  'docs/api.md': await reference(),
};

for (const [file, text] of Object.entries(generated)) {
  const path = join(root, file);
  if (!process.argv.includes('--check')) writeFileSync(path, text);
  else if (!existsSync(path) || readFileSync(path, 'utf8') !== text) {
    console.error(`${file} is out of date. Run \`npm run api\`, review the change and commit it.`);
    process.exitCode = 1;
  }
}
