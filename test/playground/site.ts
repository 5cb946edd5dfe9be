import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { preview } from 'vite';
import { root } from '../../scripts/root.js';

/** Starts a browser, and serves the built playground as plain files under a folder, as Pages does. */
export async function openSite(launch: () => Promise<Browser>) {
  const browser = await launch();
  const server = await preview({
    configFile: false,
    appType: 'mpa',
    root: join(root, 'playground'),
    base: '/some/folder/',
    build: { outDir: 'build' },
    preview: { host: '127.0.0.1', port: 0 },
  });
  const url = server.resolvedUrls?.local[0];
  if (!url) throw new Error('The server has no address.');
  return { browser, url, close: () => Promise.all([browser.close(), server.close()]) };
}
