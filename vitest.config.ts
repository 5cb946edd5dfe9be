import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { alias: { digwell: fileURLToPath(new URL('src/index.ts', import.meta.url)) } },
  // The editor and package tests start compilers; the timeout only guards against a hang.
  test: { include: ['test/**/*.test.ts'], testTimeout: 300_000, hookTimeout: 300_000 },
});
