import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig(({ mode }) => ({
  resolve: { alias: { digwell: fileURLToPath(new URL('src/index.ts', import.meta.url)) } },
  test: {
    // End-to-end tests need the registry or a browser, so they run only with `--mode e2e`.
    include: [mode === 'e2e' ? 'test/**/*.e2e.ts' : 'test/**/*.test.ts'],
    // Files share a process, so the compiler is loaded, warmed up and given the source once a core.
    // A test must therefore put back any global that it changes.
    isolate: false,
    maxWorkers: '100%',
    // The compiler makes much short-lived garbage, which a larger young generation collects for less.
    execArgv: ['--max-semi-space-size=64'],
    // The editor and package tests start compilers; the timeout only guards against a hang.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
}));
