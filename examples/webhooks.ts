// A tour on real data: the example payloads that GitHub publishes for its webhooks.
import { createRequire } from 'node:module';
import type { IssuesEvent, PullRequestEvent, PushEvent } from '@octokit/webhooks-types';
import { deep, DefaultMap, dig, digAll, digOrThrow, each, flatten, mergeWith } from 'digwell';
import { applyPatch, changesAt, diff, equal, formatPath, invertPatch } from 'digwell';
import { omit, pick, set, sum } from 'digwell';

const events = createRequire(import.meta.url)('@octokit/webhooks-examples') as {
  name: string;
  examples: unknown[];
}[];

function examplesOf(name: string): unknown[] {
  return digOrThrow(events, (event) => event.name === name, 'examples');
}

const issues = examplesOf('issues') as IssuesEvent[];
const pulls = examplesOf('pull_request') as PullRequestEvent[];
const pushes = examplesOf('push') as PushEvent[];

// Dig. Every key is checked, and each result has the type that a `?.` chain would give.
console.log('Last pull request is from:', dig(pulls, -1, 'pull_request', 'head', 'label'));
console.log('First label on an issue:  ', dig(issues, each, 'issue', 'labels', 0, 'name'));

// Tally. A missing count starts at 0.
function tally(words: string[]): DefaultMap<string, number> {
  const counts = new DefaultMap<string, number>(() => 0);
  for (const word of words) counts.update(word, (count) => count + 1);
  return counts;
}

const onIssues = tally(digAll(issues, each, 'action'));
const onPulls = tally(digAll(pulls, each, 'action'));
console.log(
  '\nOpened:',
  onIssues.get('opened'),
  'issues and',
  onPulls.get('opened'),
  'pull requests',
);

// Combine. Where both tallies have an action, `sum` settles it.
console.log('Actions on both:', mergeWith(onIssues, onPulls, sum).toObject());

// Redact, at any depth. Only the changed paths are copied, and the original stays as it was.
const push = digOrThrow(pushes, ({ commits }) => commits.length > 0);
const redacted: PushEvent = set(push, [deep, 'email'], '***');
console.log('\nEmails before:', new Set(digAll(push, deep, 'email')));
console.log('Emails after: ', new Set(digAll(redacted, deep, 'email')));
console.log('Sender shared, not copied:', redacted.sender === push.sender);

// Trim. The result has exactly these fields, in its type too.
const summary = pick(
  push,
  'ref',
  'repository.full_name',
  'commits[*].message',
  'commits[*].author',
);
console.log('\nOne row for a log:', flatten(omit(summary, 'commits[*].author.email')));

// Compare. Two events about one issue, and what happened between them.
const { issue: opened } = digOrThrow(issues, ({ action }) => action === 'opened');
const { issue: locked } = digOrThrow(issues, ({ action }) => action === 'locked');
const patch = diff(opened, locked);
console.log('\nFrom opened to locked:');
for (const { op, path } of patch) console.log(' ', op, formatPath(path));
console.log('At one place:', changesAt(opened, locked, 'locked'));
console.log('Undone:', equal(applyPatch(locked, invertPatch(patch)), opened));
