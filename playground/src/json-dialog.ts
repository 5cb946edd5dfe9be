// The ways in which JSON arrives: pasted, chosen or dropped anywhere on the page.
import { find } from './find.js';

/** Hands each file to `load`, and shows in the dialog why one was refused. */
export function offerJson(load: (file: File) => Promise<void>) {
  const dialog = find('json', HTMLDialogElement);
  const pasted = find('json-text', HTMLTextAreaElement);
  const picker = find('json-file', HTMLInputElement);
  const problem = find('json-problem', HTMLElement);

  async function take(file: File | undefined) {
    if (!file) return;
    try {
      await load(file);
      dialog.close();
    } catch (error) {
      problem.textContent = (error as Error).message;
      dialog.showModal();
    }
  }

  find('json-open', HTMLButtonElement).addEventListener('click', () => {
    problem.textContent = '';
    dialog.showModal();
  });
  find('json-use', HTMLButtonElement).addEventListener('click', () => {
    void take(new File([pasted.value], 'The pasted text'));
  });
  picker.addEventListener('change', () => {
    void take(picker.files?.[0]);
    // So that the same file, once mended, can be chosen again.
    picker.value = '';
  });

  function onDrag(event: DragEvent) {
    if (!event.dataTransfer?.types.includes('Files')) return;
    // Neither may the browser open the file, nor the editor insert its name.
    event.preventDefault();
    event.stopPropagation();
    document.body.classList.toggle('dropping', event.type === 'dragover');
    if (event.type === 'drop') void take(event.dataTransfer.files[0]);
  }
  for (const type of ['dragover', 'dragleave', 'drop'] as const) {
    addEventListener(type, onDrag, { capture: true });
  }
}
