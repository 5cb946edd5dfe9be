// Lints GitHub's workflows.
import { spawnSync } from 'node:child_process';
import { fromCondaForge } from './programs.js';
import { root } from './root.js';

const actionlint = fromCondaForge('actionlint', 'actionlint', '1.7.12');
process.exitCode = spawnSync(actionlint, { cwd: root, stdio: 'inherit' }).status ?? 1;
