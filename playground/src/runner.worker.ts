// Runs one script, apart from the page, and reports on it in plain text.
import * as digwell from 'digwell';
import { formatWithOptions, inspect } from 'node-inspect-extracted';

export interface Job {
  script: string;
  json: string | undefined;
}

/** Something that the statement at `index` gave, threw or logged. */
export interface Output {
  kind: 'value' | 'thrown' | 'log';
  index: number;
  text: string;
}

export type Report = Output | { kind: 'reached'; index: number } | { kind: 'started' | 'finished' };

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
    if (deeper === text || deeper.length > maxOverview) break;
    text = deeper;
  }
  return text;
}

function require(name: string) {
  if (name !== 'digwell') throw new Error(`Only digwell can be imported here, not ${name}.`);
  return digwell;
}

async function execute({ script, json }: Job, report: (report: Report) => void) {
  let index = 0;
  let logs = 0;
  const $probe = {
    reach(next: number) {
      index = next;
      report({ kind: 'reached', index });
    },
    value(value: unknown) {
      report({ kind: 'value', index, text: describe(value) });
    },
    thrown(error: unknown) {
      const text = error instanceof Error ? String(error) : inspect(error, layout);
      report({ kind: 'thrown', index, text });
    },
  };

  // A loop that logs would otherwise flood the page.
  function log(...values: unknown[]) {
    if (++logs > maxLogs + 1) return;
    const text =
      logs > maxLogs ? `Only ${maxLogs} logs are shown.` : formatWithOptions(layout, ...values);
    report({ kind: 'log', index, text });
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
    $probe.thrown(event.error);
  });
  addEventListener('unhandledrejection', ({ reason }) => {
    $probe.thrown(reason);
  });

  report({ kind: 'started' });
  try {
    await new AsyncFunction('$probe', 'require', 'exports', script)($probe, require, {});
  } catch (error) {
    $probe.thrown(error);
  }
  report({ kind: 'finished' });
}

// Reports go through a port of their own, so a `postMessage` in the script is not taken for one.
self.onmessage = ({ data, ports: [port] }: MessageEvent<Job>) => {
  void execute(data, (report) => port?.postMessage(report));
};
