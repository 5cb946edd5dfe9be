import { createRequire } from 'node:module';

/** GitHub's published example payloads, grouped by event. */
export const events = createRequire(import.meta.url)('@octokit/webhooks-examples') as {
  name: string;
  examples: Record<string, unknown>[];
}[];
