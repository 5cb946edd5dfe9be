// Counts one form in a process of its own, which can be stopped if the compiler takes too long.
import { readFileSync } from 'node:fs';
import type { Sample } from '../test/support/sample-paths.js';
import { costOf, type FormName } from './checker.js';

const [name, samples] = JSON.parse(readFileSync(0, 'utf8')) as [FormName, Sample[]];
console.log(JSON.stringify(costOf(name, samples)));
