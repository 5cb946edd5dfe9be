// Checks one file in a new process, as a cold compiler meets it, and prints its cost as JSON.
import { readFileSync } from 'node:fs';
import type { LoneCall } from './large-types.js';
import { costOfFile } from './lone-call.js';

const [call, declarations] = JSON.parse(readFileSync(0, 'utf8')) as [LoneCall, string];
console.log(JSON.stringify(costOfFile(call, declarations)));
