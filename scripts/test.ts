// Runs vitest and the type tests side by side, and reports on both even if one fails.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';

const vitest = spawn('vitest run', { shell: true, stdio: 'inherit' });
const types = spawn('npm run --silent test:types 2>&1', { shell: true });
const [report] = await Promise.all([text(types.stdout), once(types, 'exit'), once(vitest, 'exit')]);

console.log(`${report}The type tests ${types.exitCode === 0 ? 'passed' : 'failed'}.`);
if (vitest.exitCode !== 0 || types.exitCode !== 0) process.exitCode = 1;
