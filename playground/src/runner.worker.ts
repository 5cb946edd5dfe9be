// Runs one script, apart from the page, and reports on it in plain text.
import * as digwell from 'digwell';
import { formatWithOptions, inspect } from 'node-inspect-extracted';
import { trackOwners } from './owners.js';
import { toTree, type Tree } from './tree.js';

export interface Job {
  script: string;
  json: string | undefined;
  /** The statement whose value is wanted whole. */
  unfold?: number;
}

/** Something that the statement at `index` gave, threw or logged, or why it was stopped. */
export interface Output {
  kind: 'value' | 'thrown' | 'log' | 'stopped';
  index: number;
  text: string;
  /** Whether the text leaves out part of the value. */
  isCut?: boolean;
}

export type Report =
  | Output
  | { kind: 'started' }
  | { kind: 'reached'; index: number }
  | { kind: 'unfinished'; index: number | undefined }
  | { kind: 'tree'; tree: Tree }
  | { kind: 'ended'; isComplete: boolean };

const maxLogs = 100;
const maxOverview = 20_000;
const layout = { depth: 8, breakLength: 60, compact: 8 };

// Its constructor has no global name. It lets the script `await` at the top level.
const AsyncFunction = execute.constructor as new (
  ...source: string[]
) => (...values: unknown[]) => Promise<void>;

/** Prints as many levels as stay short, so that large data gives an overview, and gives it soon. */
function describe(value: unknown) {
  let text = inspect(value, { ...layout, depth: 0 });
  for (let depth = 1; depth <= layout.depth; depth++) {
    const deeper = inspect(value, { ...layout, depth });
    if (deeper === text) return { text, isCut: /\.\.\. \d+ more (item|character)/.test(text) };
    if (deeper.length > maxOverview) break;
    text = deeper;
  }
  return { text, isCut: true };
}

function require(name: string) {
  if (name !== 'digwell') throw new Error(`Only digwell can be imported here, not ${name}.`);
  return digwell;
}

async function execute({ script, json, unfold }: Job, report: (report: Report) => void) {
  let reached = 0;
  let logs = 0;
  const $owners = trackOwners((index) => {
    report({ kind: 'unfinished', index });
  });
  const $probe = {
    reach(index: number) {
      reached = index;
      $owners.reach(index);
      report({ kind: 'reached', index });
    },
    value(value: unknown) {
      if (reached === unfold) report({ kind: 'tree', tree: toTree(value) });
      else report({ kind: 'value', index: reached, ...describe(value) });
    },
    thrown(error: unknown, index = reached) {
      const text = error instanceof Error ? String(error) : inspect(error, layout);
      report({ kind: 'thrown', index, text });
    },
  };

  // A loop that logs would otherwise flood the page.
  function log(...values: unknown[]) {
    if (++logs > maxLogs + 1) return;
    const text =
      logs > maxLogs ? `Only ${maxLogs} logs are shown.` : formatWithOptions(layout, ...values);
    report({ kind: 'log', index: $owners.current(), text });
  }
  Object.assign(console, { log, info: log, warn: log, error: log, debug: log });
  Object.assign(
    globalThis,
    digwell,
    json === undefined ? {} : { data: JSON.parse(json) as unknown },
  );
  // A stack would name only the places of this worker.
  Error.stackTraceLimit = 0;
  addEventListener('error', (event) => {
    event.preventDefault();
    $probe.thrown(event.error, $owners.ownerOf(event.error));
  });
  addEventListener('unhandledrejection', (event) => {
    event.preventDefault();
    $probe.thrown(event.reason, $owners.ownerOf(event.reason, event.promise));
  });

  report({ kind: 'started' });
  const scope = { $probe, $owners, require, exports: {} };
  let isComplete = true;
  try {
    await new AsyncFunction(...Object.keys(scope), script)(...Object.values(scope));
  } catch (error) {
    $probe.thrown(error);
    isComplete = false;
  }
  $owners.reach(undefined);
  report({ kind: 'ended', isComplete });
}

// Reports go through a port of their own, so a `postMessage` in the script is not taken for one.
self.onmessage = ({ data, ports: [port] }: MessageEvent<Job>) => {
  void execute(data, (report) => port?.postMessage(report));
};
