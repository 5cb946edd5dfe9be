// The JSON that the code sees as `data`, and the line that says where it is kept.
import { declareData } from './editor.js';
import { find } from './find.js';
import type { Json } from './json.js';
import { forgetJson, keepJson, readKeptJson } from './kept-json.js';

let current: Json | undefined;

export const dataText = () => current?.text;

async function use(json: Json | undefined, isKept: boolean) {
  await declareData(json?.type);
  current = json;
  find('data', HTMLElement).hidden = !json;
  find('data-name', HTMLElement).textContent = `data: ${json?.name ?? ''}`;
  find('data-fate', HTMLElement).textContent = isKept ? 'kept in this browser' : 'gone on reload';
}

export async function restoreData() {
  await use(await readKeptJson(), true);
}

export async function loadData(json: Json) {
  await use(json, await keepJson(json));
}

export async function forgetData() {
  await forgetJson();
  await use(undefined, false);
}
