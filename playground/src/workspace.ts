// The code in the editor, and the ways back to it: undo, the drafts, the address and a reload.
import type { editor as monaco } from 'monaco-editor/editor';
import { fromFragment, toFragment } from './address.js';
import { hasCrashed } from './crash.js';
import { keepDraft, readDrafts, type Work } from './drafts.js';
import { say } from './notice.js';
import { stored } from './storage.js';

const examples = CHAPTERS.flatMap(({ examples }) => examples.map(({ code }): Work => ({ code })));

/** The address takes a while to follow the keyboard, so a reload goes by this. */
const tab = stored<{ work: Work; fragment: string }>('sessionStorage', 'tab');

/** Code that is neither an example nor a draft can only have come from a link. */
const recognize = (code: string): Work => {
  const known = [...examples, ...readDrafts()].find((work) => work.code === code);
  return { code, hold: known ? known.hold : 'link' };
};

async function readAddress() {
  const code = await fromFragment(location.hash).catch(() => {
    say('The code in this link is damaged. Was the link cut short?');
    return undefined;
  });
  return recognize(code ?? (readDrafts()[0] ?? examples[0])?.code ?? '');
}

export function createWorkspace(
  model: monaco.ITextModel,
  onChange: (how: 'opened' | 'edited') => void,
) {
  let work: Work = { code: '' };
  let version = 0;
  let isOpening = false;
  /** The holds on either side of each opening, so that undo cannot set a stranger's code running. */
  const holds = new Map<`${number} to ${number}`, Work['hold']>();

  const keepInTab = () => tab.write({ work, fragment: location.hash });

  function become(next: Work, how: 'opened' | 'edited') {
    work = next;
    version = model.getAlternativeVersionId();
    keepInTab();
    onChange(how);
  }

  /** Replaces the code in one step that can be undone. */
  function open({ code, hold }: Work) {
    isOpening = true;
    if (version === 0) model.setValue(code);
    else {
      model.pushStackElement();
      model.pushEditOperations(null, [{ range: model.getFullModelRange(), text: code }], () => []);
      model.pushStackElement();
    }
    isOpening = false;
    hold ??= hasCrashed(code) ? 'crash' : undefined;
    const opened = model.getAlternativeVersionId();
    holds.set(`${opened} to ${version}`, work.hold).set(`${version} to ${opened}`, hold);
    become({ code: model.getValue(), hold }, 'opened');
  }

  function keep(draft: Work, earlier?: string) {
    if (keepDraft(draft, earlier)) return;
    say('This browser would not keep your code. The address holds it, so keep the link.');
  }

  model.onDidChangeContent(({ changes }) => {
    if (isOpening) return;
    say('');
    const code = model.getValue();
    const step = `${version} to ${model.getAlternativeVersionId()}` as const;
    if (holds.has(step)) {
      become({ code, hold: holds.get(step) }, 'edited');
      return;
    }
    // Typing over all of the code starts a new draft.
    const isNew = changes.some(({ rangeLength }) => rangeLength === work.code.length);
    keep({ code, hold: work.hold }, isNew ? undefined : work.code);
    become({ code, hold: work.hold }, 'edited');
  });

  return {
    current: () => work,

    async start() {
      const before = tab.read();
      open(before?.fragment === location.hash ? before.work : await readAddress());
      addEventListener('hashchange', () => {
        say('');
        void readAddress().then(open);
      });
    },

    /** Opens code that the page offers, as a new entry of the history. */
    async visit(code: string, { isNew = false } = {}) {
      const left = work.code;
      const isDraft = readDrafts().some((draft) => draft.code === left);
      say(isDraft ? 'What you wrote is under “Your code”. Undo brings it back too.' : '');
      if (isNew) keep({ code });
      open(isNew ? { code } : recognize(code));
      const [earlier, later] = await Promise.all([toFragment(left), toFragment(code)]);
      history.replaceState(null, '', earlier);
      history.pushState(null, '', later);
      keepInTab();
    },

    async saveInAddress() {
      const { code } = work;
      const fragment = await toFragment(code);
      if (code !== work.code) return;
      history.replaceState(null, '', fragment);
      keepInTab();
    },

    /** The user has asked for the code to run, which makes it their own. */
    release() {
      if (work.hold) keep({ code: work.code });
      become({ code: work.code }, 'edited');
    },
  };
}
