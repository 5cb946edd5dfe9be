import type { Job, Output, Report } from './runner.worker.js';
// An inline worker inherits the page's content security policy, so the code reaches no other host.
import Runner from './runner.worker.js?worker&inline';

const limitInSeconds = 2;

/**
 * Runs a job in a new worker, until the time limit or the signal. `show` gets all the outputs when
 * the script ends or is stopped, and again whenever one of its timers or promises adds to them.
 */
export function run(job: Job, signal: AbortSignal, show: (outputs: Output[]) => void) {
  const worker = new Runner();
  const { port1, port2 } = new MessageChannel();
  const outputs: Output[] = [];
  let index = 0;
  let isFinished = false;
  let timer: number | undefined;

  function stop() {
    clearTimeout(timer);
    port1.onmessage = null;
    worker.terminate();
  }

  function fail(text: string) {
    stop();
    if (!isFinished) show([...outputs, { kind: 'thrown', index, text }]);
  }

  port1.onmessage = ({ data: report }: MessageEvent<Report>) => {
    if ('text' in report) outputs.push(report);
    else if (report.kind === 'reached') index = report.index;
    else if (report.kind === 'finished') isFinished = true;
    else {
      const text = `Stopped after ${limitInSeconds} seconds. Does it ever end?`;
      timer = window.setTimeout(fail, limitInSeconds * 1000, text);
    }
    if (isFinished) show(outputs);
  };
  worker.onerror = () => {
    fail('The browser could not run the code.');
  };
  signal.addEventListener('abort', stop);
  worker.postMessage(job, [port2]);
}
