import { expect, test } from 'vitest';
import { reference } from '../../scripts/reference.js';

test('the reference lists the public members of a class, and no private one', async () => {
  const page = await reference();
  expect(page).toContain('DefaultMap.peek(key)');
  expect(page).not.toMatch(/^#### .*\.#/m);
});
