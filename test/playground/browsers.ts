import type { BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished } from 'vitest';
import { launchChromium } from '../support/chromium.js';
import { launchFirefox } from '../support/firefox.js';
import { results } from './page.js';
import { openSite } from './site.js';

interface Visit extends BrowserContextOptions {
  url?: string;
  /** Runs before the page's own scripts. */
  prepare?: () => void;
}

interface Browsing {
  browserName: string;
  /** One page for the tests of a file, because each new one has to start the compiler. */
  sharedPage: () => Promise<Page>;
  /** A page in a browser profile of its own, for the length of the test. */
  newVisitor: (visit?: Visit) => Promise<Page>;
  /** Another tab of that page's profile, at the playground's bare address. */
  newTab: (beside: Page) => Promise<Page>;
}

/** Runs in the page. Firefox's `pageerror` would also have what the page caught, or the code threw. */
function logUncaught() {
  addEventListener('error', ({ message }) => {
    // That one only says that the editor took a second frame to fit its new size.
    if (!message.startsWith('ResizeObserver loop')) console.log(`Uncaught: ${message}`);
  });
  addEventListener('unhandledrejection', ({ reason }) => {
    console.log(`Uncaught: ${String(reason)}`);
  });
}

/** Declares the tests once for each browser. Any fails if the page throws, or asks another host. */
export function inEachBrowser(declare: (browsing: Browsing) => void) {
  describe.each([
    ['Chromium', launchChromium],
    ['Firefox', launchFirefox],
  ])('in %s', (browserName, launch) => {
    let site: Awaited<ReturnType<typeof openSite>>;
    let shared: Promise<Page> | undefined;
    const faults: string[] = [];

    async function load(page: Page, url = site.url) {
      // These limits only guard against a hang.
      page.setDefaultTimeout(90_000);
      page.on('console', (message) => {
        if (message.text().startsWith('Uncaught: ')) faults.push(message.text());
      });
      page.on('response', (response) => {
        const isOwn = [site.url, 'blob:', 'data:'].some((own) => response.url().startsWith(own));
        if (!isOwn || response.status() >= 400) faults.push(`Asked for ${response.url()}`);
      });
      await page.goto(url);
      await results(page);
      return page;
    }

    async function open({ url, prepare, ...options }: Visit = {}) {
      const viewport = { width: 1400, height: 800 };
      const profile = await site.browser.newContext({ viewport, ...options });
      await profile.addInitScript(logUncaught);
      if (prepare) await profile.addInitScript(prepare);
      return load(await profile.newPage(), url);
    }

    beforeAll(async () => {
      site = await openSite(launch);
    });
    afterEach(() => {
      expect(faults.splice(0)).toEqual([]);
    });
    afterAll(() => site.close());

    declare({
      browserName,
      sharedPage: () => (shared ??= open()),
      async newVisitor(visit) {
        const page = await open(visit);
        onTestFinished(() => page.context().close());
        return page;
      },
      newTab: async (beside) => load(await beside.context().newPage()),
    });
  });
}

export const soon = <Value>(look: () => Value) => expect.poll(look, { timeout: 60_000 });
