import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/root.js';

/** One fenced example. `line` is where its code starts in `file`, counting from 1. */
export interface Block {
  file: string;
  line: number;
  code: string;
}

/** Something wrong with a block. `line` counts from 0 within its code. */
export interface Fault {
  line: number;
  message: string;
}

export const read = (file: string) => readFileSync(join(root, file), 'utf8');

function filesIn(folder: string, extension: string, recursive = true) {
  return readdirSync(join(root, folder), { recursive, encoding: 'utf8' })
    .filter((name) => name.endsWith(extension))
    .map((name) => join(folder, name))
    .sort();
}

export const pages = () => [...filesIn('.', '.md', false), ...filesIn('docs', '.md')];
export const sources = () => [...filesIn('src', '.ts'), ...filesIn('types', '.ts')];

/** The TypeScript blocks of a Markdown page, or of a source file's doc comments. */
export function findBlocks(file: string, text: string) {
  const margin = file.endsWith('.md') ? /^(> ?)*/ : /^\s*\* ?/;
  const blocks: Block[] = [];
  let open: Block | undefined;
  for (const [index, raw] of text.split(/\r?\n/).entries()) {
    const line = raw.replace(margin, '');
    if (!open) {
      if (/^\s*```(ts|typescript)\b/.test(line)) open = { file, line: index + 2, code: '' };
    } else if (line.trim() === '```') {
      blocks.push(open);
      open = undefined;
    } else open.code += `${line}\n`;
  }
  if (open) throw new Error(`${file}:${open.line - 1}: This block is never closed.`);
  return blocks;
}
