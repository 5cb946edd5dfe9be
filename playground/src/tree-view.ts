// Draws a value that is too large to print. Each level is drawn when it is opened.
import { element, highlighted, shortened } from './draw.js';
import type { Branch, Tree } from './tree.js';

/** A longer list is split into ranges. */
const maxRows = 100;
const previewLength = 60;

function fold(heading: (Node | string)[], content: () => Node[]) {
  const details = element('details', '', element('summary', '', ...heading));
  const fill = () => {
    details.append(...content());
  };
  details.addEventListener('toggle', fill, { once: true });
  return details;
}

/** The first few printed members, by which one row of a list is told from the next. */
function preview({ members }: Branch) {
  const text = members
    .slice(0, 5)
    .flatMap(([key, value]) => (typeof value === 'string' ? [`${key}: ${value}`] : []))
    .join(', ');
  const cut = text.length > previewLength ? `${text.slice(0, previewLength)}…` : text;
  return element('i', '', cut && ` ${cut}`);
}

export function drawTree({ root, branches }: Tree) {
  function row(label: string, value: string | number) {
    const branch = typeof value === 'number' ? branches[value] : undefined;
    return branch
      ? fold([label + branch.title, preview(branch)], () => rows(branch.members))
      : element('div', '', label, ...shortened(String(value), highlighted));
  }

  function rows(members: Branch['members']): HTMLElement[] {
    if (members.length <= maxRows) return members.map(([key, value]) => row(`${key}: `, value));
    let size = maxRows;
    while (size * maxRows < members.length) size *= maxRows;
    return Array.from({ length: Math.ceil(members.length / size) }, (_, index) => {
      const range = members.slice(index * size, (index + 1) * size);
      return fold([[range[0]?.[0], range.at(-1)?.[0]].join(' … ')], () => rows(range));
    });
  }

  const top = row('', root);
  top.toggleAttribute('open', typeof root === 'number');
  return top;
}
