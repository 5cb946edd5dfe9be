import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig(({ mode }) => ({
  resolve: { alias: { digwell: fileURLToPath(new URL('src/index.ts', import.meta.url)) } },
  test: {
    // End-to-end tests need the registry or a browser, so they run only with `--mode e2e`.
    include: [mode === 'e2e' ? 'test/**/*.e2e.ts' : 'test/**/*.test.ts'],
    // The editor and package tests start compilers; the timeout only guards against a hang.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
}));
