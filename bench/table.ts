/** A Markdown table, padded as Prettier would pad it. */
export function table(head: string[], rows: string[][]) {
  const widths = head.map((_, at) =>
    Math.max(3, ...[head, ...rows].map((row) => row[at]?.length ?? 0)),
  );
  const line = (cells: string[]) =>
    `| ${widths.map((width, at) => (cells[at] ?? '').padEnd(width)).join(' | ')} |`;
  return [head, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n');
}

/** A quantity to three digits, in the largest unit that fits; each is 1,000 of the one before. */
function inUnits(value: number, units: string[]) {
  const power = Math.min(units.length - 1, Math.floor(Math.log10(Math.max(1, value)) / 3));
  return `${Number((value / 1000 ** power).toPrecision(3))} ${units[power] ?? ''}`;
}

export const duration = (nanoseconds: number) => inUnits(nanoseconds, ['ns', 'µs', 'ms', 's']);
export const size = (bytes: number) => inUnits(bytes, ['B', 'kB', 'MB']);
export const count = (value: number) => Math.round(value).toLocaleString('en-US');
export const ratio = (value: number) => `${value < 0.1 ? value.toPrecision(2) : value.toFixed(2)}×`;
