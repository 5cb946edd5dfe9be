// An array is changed by its own methods, which Vue and MobX report as one change and do not track.

/** How many items are spread into one call, well short of any stack. */
const maxArguments = 10_000;

/** `push`, for any number of items. */
export function pushAll(array: unknown[], items: readonly unknown[]): void {
  if (items.length <= maxArguments) array.push(...items);
  else {
    for (let from = 0; from < items.length; from += maxArguments) {
      array.push(...items.slice(from, from + maxArguments));
    }
  }
}

/** `splice`, for any number of items. */
export function splice(
  array: unknown[],
  start: number,
  count: number,
  items: readonly unknown[],
): void {
  // The language's own `splice` would run the constructor of a subclass, whatever that takes.
  const runsSubclass = array.splice === Array.prototype.splice && array.constructor !== Array;
  if (items.length <= maxArguments && !runsSubclass) array.splice(start, count, ...items);
  else {
    const rest = [...items];
    for (let index = start + count; index < array.length; index++) rest.push(array[index]);
    array.length = start;
    pushAll(array, rest);
  }
}
