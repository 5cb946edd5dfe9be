// Joins the parts: code comes from a menu, a link or the keyboard, and each change is evaluated.
import { editor as monaco, KeyCode, KeyMod } from 'monaco-editor/editor';
import { watchForCrash } from './crash.js';
import { dataText, forgetData, loadData, restoreData } from './data.js';
import { analyze, createEditor, model } from './editor.js';
import { find } from './find.js';
import { offerJson } from './json-dialog.js';
import { readJson } from './json.js';
import { createMenus, updateMenus } from './menus.js';
import { say } from './notice.js';
import { createResults } from './results.js';
import { run, unfold } from './run.js';
import { createWorkspace } from './workspace.js';

const reasons = {
  link: 'This code came from a link, so it has not run. Read it first.',
  crash: 'The page went down when this code last ran, so it has not run again.',
};

const editor = createEditor(find('editor', HTMLElement));
const results = find('results', HTMLElement);
const show = createResults(results, editor);
const consent = find('consent', HTMLElement);
const restoring = restoreData();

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

async function evaluate(preparation?: Promise<void>) {
  const signal = abandonEvaluation();
  await Promise.all([restoring, preparation]);
  const { statements, script } = await analyze();
  if (signal.aborted) return;
  const { code, hold } = workspace.current();
  const job = { script, json: dataText() };
  const unfoldAt = (index: number) => unfold(job, index, signal);
  if (hold) {
    show(statements, { outputs: [] }, unfoldAt);
    return;
  }
  const done = run(job, signal, (outcome) => {
    show(statements, outcome, unfoldAt);
  });
  watchForCrash(code, done);
}

const workspace = createWorkspace(model, (how) => {
  const { code, hold } = workspace.current();
  updateMenus(code);
  consent.hidden = !hold;
  find('reason', HTMLElement).textContent = hold ? reasons[hold] : '';
  if (how === 'edited') {
    abandonEvaluation();
    typingTimer = window.setTimeout(() => void evaluate(workspace.saveInAddress()), 250);
    return;
  }
  // The underlines of the earlier code would stay until the compiler has read this.
  monaco.removeAllMarkers('typescript');
  editor.setPosition({ lineNumber: 1, column: 1 });
  editor.setScrollTop(0);
  results.scrollTop = 0;
  void evaluate();
});

function runNow() {
  if (consent.contains(document.activeElement)) editor.focus();
  workspace.release();
}

async function share() {
  await workspace.saveInAddress();
  const caveat = dataText() === undefined ? '' : ' It holds the code, but not your JSON.';
  try {
    await navigator.clipboard.writeText(location.href);
    say(`Link copied.${caveat}`);
  } catch {
    say(`Copy the link from the address bar.${caveat}`);
  }
}

createMenus((code) => void workspace.visit(code));

offerJson(async (file) => {
  const { json, starter } = await readJson(file);
  await restoring;
  const { readsData } = await analyze();
  await loadData(json);
  await (readsData ? evaluate() : workspace.visit(starter, { isNew: true }));
});

editor.addCommand(KeyMod.CtrlCmd | KeyCode.Enter, runNow);
find('run', HTMLButtonElement).addEventListener('click', runNow);
find('share', HTMLButtonElement).addEventListener('click', () => void share());
find('data-forget', HTMLButtonElement).addEventListener('click', () => void evaluate(forgetData()));
// Another tab has changed the drafts.
addEventListener('storage', () => {
  updateMenus(workspace.current().code);
});
void workspace.start();
