/** Freezes a value and all that it holds. The entries of a Map or Set can still be changed. */
export function deepFreeze<Value>(value: Value): Value {
  if (typeof value !== 'object' || value === null) return value;
  if (Object.isFrozen(value) || ArrayBuffer.isView(value)) return value;
  const children: unknown[] = Reflect.ownKeys(value).map((key) => Reflect.get(value, key));
  if (value instanceof Map || value instanceof Set) children.push(...value.values());
  Object.freeze(value);
  children.forEach(deepFreeze);
  return value;
}
