// Joins the parts: code comes from the menu, a link or the keyboard, and each change is evaluated.
import { KeyCode, KeyMod } from 'monaco-editor/editor';
import { fromFragment, toFragment } from './address.js';
import { analyze, createEditor, declareData } from './editor.js';
import { find } from './find.js';
import { offerJson } from './json-dialog.js';
import { readJson } from './json.js';
import { createResults } from './results.js';
import { run } from './run.js';

const editor = createEditor(find('editor', HTMLElement));
const menu = find('examples', HTMLSelectElement);
const results = find('results', HTMLElement);
const show = createResults(results, editor);
const notice = find('notice', HTMLElement);
/** While this is shown, the code came from a link and does not run, even if it is edited. */
const consent = find('consent', HTMLElement);

let json: string | undefined;
let isEdited = false;
let evaluation = new AbortController();
let typingTimer: number | undefined;

/** Whatever is under way was for other code or data. */
function abandonEvaluation() {
  clearTimeout(typingTimer);
  evaluation.abort();
  evaluation = new AbortController();
  results.ariaBusy = 'true';
  return evaluation.signal;
}

async function evaluate() {
  const signal = abandonEvaluation();
  // Saved first, so that even code that takes the tab down is there after a reload.
  if (isEdited) await saveInAddress();
  const { statements, script } = await analyze();
  if (signal.aborted) return;
  if (consent.hidden) run({ script, json }, signal, show.bind(null, statements));
  else show(statements, []);
}

async function saveInAddress() {
  const code = editor.getValue();
  const fragment = await toFragment(code);
  if (code === editor.getValue()) history.replaceState(null, '', fragment);
}

function open(code: string, from: 'link' | 'page') {
  consent.hidden = from !== 'link';
  editor.setValue(code);
  editor.setScrollTop(0);
  results.scrollTop = 0;
  menu.value = code;
  if (menu.selectedIndex < 0) menu.selectedIndex = 0;
  void evaluate();
}

/** Opens the code as a new entry of the history, so that Back returns to what it replaces. */
async function visit(code: string) {
  const earlier = editor.getValue();
  notice.textContent = '';
  open(code, 'page');
  const [left, entered] = await Promise.all([toFragment(earlier), toFragment(code)]);
  history.replaceState(null, '', left);
  history.pushState(null, '', entered);
}

async function openAddress() {
  notice.textContent = '';
  const code = await fromFragment(location.hash).catch(() => {
    notice.textContent = 'The code in this link is damaged. Was the link cut short?';
    return undefined;
  });
  if (code === undefined) open(CHAPTERS[0]?.examples[0]?.code ?? '', 'page');
  else open(code, 'link');
}

function runNow() {
  if (consent.contains(document.activeElement)) editor.focus();
  consent.hidden = true;
  void evaluate();
}

async function share() {
  await saveInAddress();
  const caveat = json === undefined ? '' : ' It holds the code, but not your JSON.';
  try {
    await navigator.clipboard.writeText(location.href);
    notice.textContent = `Link copied.${caveat}`;
  } catch {
    notice.textContent = `Copy the link from the address bar.${caveat}`;
  }
}

for (const { title, examples } of CHAPTERS) {
  const group = Object.assign(document.createElement('optgroup'), { label: title });
  group.append(...examples.map(({ title, code }) => new Option(title, code)));
  menu.append(group);
}
menu.addEventListener('change', () => {
  void visit(menu.value);
});

editor.onDidChangeModelContent(({ isFlush }) => {
  // A flush is the work of `open`.
  isEdited = !isFlush;
  if (!isEdited) return;
  abandonEvaluation();
  menu.selectedIndex = 0;
  notice.textContent = '';
  typingTimer = window.setTimeout(() => void evaluate(), 250);
});

offerJson(async (file) => {
  const { text, type, starter } = await readJson(file);
  const { readsData } = await analyze();
  await declareData(type);
  json = text;
  find('data-name', HTMLElement).textContent = `data: ${file.name}`;
  await (readsData ? evaluate() : visit(starter));
});

editor.addCommand(KeyMod.CtrlCmd | KeyCode.Enter, runNow);
find('run', HTMLButtonElement).addEventListener('click', runNow);
find('share', HTMLButtonElement).addEventListener('click', () => void share());
addEventListener('hashchange', () => void openAddress());
void openAddress();
