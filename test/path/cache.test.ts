// What the cache of parsed paths keeps alive, in a process of its own. `npm test` builds the package first.
import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { root } from '../../scripts/root.js';

function megabytesKeptBy(work: string) {
  const script = `
    const { get } = require('digwell');
    const used = () => (gc(), process.memoryUsage().heapUsed);
    const before = used();
    ${work}
    console.log((used() - before) / 1e6);`;
  return Number(execFileSync(process.execPath, ['--expose-gc', '--eval', script], { cwd: root }));
}

test.each([
  [
    'no larger string that a path was cut from',
    `for (let n = 0; n < 300; n++) get({}, ('a.rather.long_name_of_field' + n + '=' + 'x'.repeat(5e5)).split('=')[0]);`,
  ],
  ['few of many paths', `for (let n = 0; n < 2e5; n++) get({}, 'ab.'.repeat(n % 60) + n);`],
  ['no long path', `for (let n = 0; n < 100; n++) get({}, 'x'.repeat(2e5) + n);`],
])('it keeps %s', (_, work) => {
  expect(megabytesKeptBy(work)).toBeLessThan(3);
});
