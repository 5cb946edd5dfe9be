import type { Job, Output, Report } from './runner.worker.js';
// An inline worker inherits the page's content security policy, so the code reaches no other host.
import Runner from './runner.worker.js?worker&inline';
import type { Tree } from './tree.js';

export interface Outcome {
  outputs: Output[];
  /** The statement that the script did not get past, if it never came to its end. */
  haltedAt?: number | undefined;
}

const limitInSeconds = 2;
/** For code that is known to give its value in time. Listing a large one takes longer. */
const unfoldLimitInSeconds = 30;

/** Starts a job in a new worker, which lasts until the signal is aborted. */
function start(job: Job, signal: AbortSignal, receive: (report: Report) => void) {
  const worker = new Runner();
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = ({ data }: MessageEvent<Report>) => {
    receive(data);
  };
  signal.addEventListener('abort', () => {
    port1.onmessage = null;
    worker.terminate();
  });
  worker.postMessage(job, [port2]);
  return worker;
}

/**
 * Runs a job until the time limit or the signal, and gives a signal for when it has no more to do.
 * `show` is called when the script ends or is stopped, and whenever a timer or a promise adds to it.
 */
export function run(job: Job, signal: AbortSignal, show: (outcome: Outcome) => void) {
  const end = new AbortController();
  const running = AbortSignal.any([signal, end.signal]);
  const idle = new AbortController();
  const outputs: Output[] = [];
  let haltedAt: number | undefined = 0;
  let unfinished: number | undefined = 0;
  let hasEnded = false;

  function stop(text: string) {
    if (running.aborted) return;
    end.abort();
    if (unfinished === undefined) return;
    show({ outputs: [...outputs, { kind: 'stopped', index: unfinished, text }], haltedAt });
  }

  const worker = start(job, running, (report) => {
    switch (report.kind) {
      case 'started':
        setTimeout(
          stop,
          limitInSeconds * 1000,
          `Still not done after ${limitInSeconds} seconds. Does it ever end?`,
        );
        return;
      case 'reached':
        haltedAt = report.index;
        return;
      case 'unfinished':
        unfinished = report.index;
        if (unfinished === undefined) idle.abort();
        return;
      case 'tree':
        return;
      case 'ended':
        hasEnded = true;
        if (report.isComplete) haltedAt = undefined;
        break;
      default:
        outputs.push(report);
    }
    if (hasEnded) show({ outputs, haltedAt });
  });
  worker.onerror = () => {
    stop('The browser could not run the code.');
  };
  return AbortSignal.any([running, idle.signal]);
}

/**
 * All of one statement's value, or `undefined` if it gives none this time. The code is run again
 * for it, so that no keystroke pays for listing a large value.
 */
export function unfold(job: Job, index: number, signal: AbortSignal) {
  const end = new AbortController();
  const limit = AbortSignal.timeout(unfoldLimitInSeconds * 1000);
  const running = AbortSignal.any([signal, end.signal, limit]);
  return new Promise<Tree | undefined>((resolve) => {
    running.addEventListener('abort', () => {
      resolve(undefined);
    });
    start({ ...job, unfold: index }, running, (report) => {
      if (report.kind === 'tree') resolve(report.tree);
      if (report.kind === 'tree' || report.kind === 'ended') end.abort();
    });
  });
}
