/** Containers that each hold the next twice, as YAML anchors make them. */
export function doubling(
  levels: number,
  wrap: (next: unknown) => object = (next) => ({ a: next, b: next }),
  bottom: unknown = { n: 1 },
): Record<string, unknown> {
  let value = bottom;
  for (let level = 0; level < levels; level++) value = wrap(value);
  return value as Record<string, unknown>;
}
