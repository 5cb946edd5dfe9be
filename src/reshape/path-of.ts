/** The path that an argument of `pick` or `omit` means: a number or a symbol is one key. */
export function pathOf(argument: unknown): unknown {
  return typeof argument === 'number' || typeof argument === 'symbol' ? [argument] : argument;
}
