import { createRequire } from 'node:module';
import { join } from 'node:path';
import type * as Playwright from 'playwright-core';
import { root } from '../../scripts/root.js';
import { findOnPath } from './on-path.js';

/** Starts the Firefox on PATH. This channel speaks WebDriver BiDi, so it needs no patched build. */
export function launchFirefox() {
  // The playground's own Playwright is held at 1.64. Later ones open each page with the command
  // `emulation.setMediaFeaturesOverride`, which Firefox 157 does not have yet.
  const require = createRequire(join(root, 'playground/package.json'));
  const { firefox } = require('playwright-core') as typeof Playwright;
  return firefox.launch({
    channel: 'moz-firefox',
    executablePath: findOnPath('firefox-esr', 'firefox'),
  });
}
