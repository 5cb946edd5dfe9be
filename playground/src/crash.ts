// Code that uses up the memory takes the tab down, and would do so again after every reload.
import { stored } from './storage.js';

const running = stored<string>('localStorage', 'running');

export const hasCrashed = (code: string) => running.read() === code;

/** Notes the code until the signal is aborted or the page is left in good order. */
export function watchForCrash(code: string, signal: AbortSignal) {
  const clear = () => running.write(undefined);
  running.write(code);
  signal.addEventListener('abort', clear);
  addEventListener('pagehide', clear, { signal });
}
