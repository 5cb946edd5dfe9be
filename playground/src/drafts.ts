// The user's own code, kept in this browser.
import { stored } from './storage.js';

export interface Work {
  code: string;
  /** Why the code waits for Run, if it does. An edit is no consent. */
  hold?: 'link' | 'crash' | undefined;
}

export interface Draft extends Work {
  time: number;
}

const maxDrafts = 30;
const drafts = stored<Draft[]>('localStorage', 'drafts');

/** The newest comes first. */
export const readDrafts = () => drafts.read() ?? [];

/**
 * Keeps the work in place of its `earlier` text, and says whether it could. Drafts are known by
 * their text, so two tabs that edit the same one end up with one each.
 */
export function keepDraft(work: Work, earlier?: string) {
  if (work.code.trim() === '') return true;
  const others = readDrafts().filter(({ code }) => code !== work.code && code !== earlier);
  return drafts.write([{ ...work, time: Date.now() }, ...others].slice(0, maxDrafts));
}
