const unionOf = (values: Iterable<unknown>) => [...values].map(literal).join(' | ') || 'never';

/** A value written out as a literal type. Unlike an expression, it cannot bend to its context. */
export function literal(value: unknown): string {
  if (value instanceof Map) return `Map<${unionOf(value.keys())}, ${unionOf(value.values())}>`;
  if (value instanceof Set) return `Set<${unionOf(value)}>`;
  if (value instanceof Date) return 'Date';
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (typeof value === 'object' && value !== null) {
    const members = Object.entries(value).map(
      ([key, child]) => `${JSON.stringify(key)}: ${literal(child)}`,
    );
    return `{ ${members.join('; ')} }`;
  }
  if (typeof value === 'bigint') return `${String(value)}n`;
  return value === undefined ? 'undefined' : JSON.stringify(value);
}
