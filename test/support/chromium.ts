import { chromium } from 'playwright-core';
import { findOnPath } from './on-path.js';

/** Starts the Chromium on PATH, with its background traffic turned off. */
export function launchChromium() {
  return chromium.launch({
    executablePath: findOnPath('chromium', 'chromium-browser'),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ],
  });
}
