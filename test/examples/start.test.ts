import { execSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';

test('npm start digs, tallies, combines, redacts, trims and compares', () => {
  const output = execSync('npm start', {
    cwd: join(import.meta.dirname, '../..'),
    encoding: 'utf8',
  });
  expect(output).toMatch(/First label on an issue: .*bug/);
  expect(output).toMatch(/Actions on both: {[^}]*opened: 8/);
  expect(output).toMatch(/Emails after: +Set\(1\) { '\*\*\*' }/);
  expect(output).toMatch(/'commits\[0\]\.author\.name': /);
  expect(output).not.toContain('author.email');
  expect(output).toContain('replace locked');
  expect(output).toContain('before: false, after: true');
  expect(output).toContain('Undone: true');
});
