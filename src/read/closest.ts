/** Edits between two words, where swapping two neighbours counts as one. */
function distance(left: string, right: string): number {
  let older: number[] = [];
  let above = Array.from({ length: right.length + 1 }, (_, column) => column);
  for (let line = 0; line < left.length; line++) {
    const row = [line + 1];
    for (let column = 0; column < right.length; column++) {
      const swapped = left[line] === right[column - 1] && left[line - 1] === right[column];
      const cheapest = Math.min(
        (above[column] as number) - (left[line] === right[column] ? 1 : 0),
        above[column + 1] as number,
        row[column] as number,
        (swapped ? older[column - 1] : undefined) ?? Infinity,
      );
      row.push(cheapest + 1);
    }
    [older, above] = [above, row];
  }
  return above[right.length] as number;
}

/** The word that `typo` most likely stands for, if any is near enough. */
export function closest(typo: string, words: Iterable<unknown>): string | undefined {
  // Nobody types a key this long, and the comparison is quadratic.
  if (typo.length > 64) return undefined;
  let best: string | undefined;
  let limit = Math.min(2, Math.floor(typo.length / 3));
  for (const word of words) {
    if (typeof word !== 'string' || word === typo) continue;
    if (Math.abs(word.length - typo.length) > limit) continue;
    const edits = distance(typo.toLowerCase(), word.toLowerCase());
    if (edits <= limit) [best, limit] = [word, edits - 1];
  }
  return best;
}
