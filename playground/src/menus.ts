// The two menus that code is chosen from: the examples, and the user's own drafts.
import { readDrafts, type Draft } from './drafts.js';
import { find } from './find.js';

const examples = find('examples', HTMLSelectElement);
const drafts = find('drafts', HTMLSelectElement);

/** Drafts often start alike, as the example that they were made from, so the end names them. */
function titleOf({ code, time }: Draft) {
  const when = new Date(time).toLocaleString([], { dateStyle: 'short', timeStyle: 'short' });
  const lastLine = code.trim().split('\n').at(-1) ?? '';
  return `${lastLine.trim().slice(0, 50)} (${when})`;
}

export function createMenus(choose: (code: string) => void) {
  for (const chapter of CHAPTERS) {
    const group = Object.assign(document.createElement('optgroup'), { label: chapter.title });
    group.append(...chapter.examples.map(({ title, code }) => new Option(title, code)));
    examples.append(group);
  }
  for (const menu of [examples, drafts]) {
    menu.addEventListener('change', () => {
      choose(menu.value);
    });
  }
}

/** Lists the drafts anew, and shows which example the code is, if any. */
export function updateMenus(code: string) {
  drafts.length = 1;
  drafts.append(...readDrafts().map((draft) => new Option(titleOf(draft), draft.code)));
  drafts.hidden = drafts.length === 1;
  drafts.selectedIndex = 0;
  examples.value = code;
  if (examples.selectedIndex < 0) examples.selectedIndex = 0;
}
