import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { preview } from 'vite';
import { root } from '../../scripts/root.js';

function findChromium() {
  const found = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser'].map((name) => join(folder, name)))
    .find(existsSync);
  if (!found) throw new Error('No chromium on PATH. On Debian: apt-get install chromium');
  return found;
}

/** Starts Chromium, and serves the built playground as plain files under a folder, as Pages does. */
export async function openSite() {
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ],
  });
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
