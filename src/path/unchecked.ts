/** The mark that {@link unchecked} gives to a path or a key. It exists only in the types. */
export interface Unchecked {
  readonly 'digwell.unchecked': true;
}

/**
 * Marks a path that comes at run time as your responsibility, and returns it as it is. A write through
 * it takes any value and keeps the data's type. Inside an array path it is one key, and is not split.
 *
 * @param path - A string path, or one key of an array path.
 *
 * @example
 * ```ts
 * const values = { home: { city: '' } };
 * const name: string = 'home.city';
 * set(values, unchecked(name), 'Oslo').home.city; // => 'Oslo'
 * ```
 */
export function unchecked(path: string): string & Unchecked;
/**
 * Marks a list that comes at run time as your responsibility, and returns it as it is.
 *
 * @param path - The keys of one path, or the paths to spread into {@link pick} or {@link omit}.
 *
 * @example
 * ```ts
 * const hidden: string[] = ['password'];
 * omit({ name: 'Ada', password: 'x' }, ...unchecked(hidden)).name; // => 'Ada'
 * ```
 */
export function unchecked(path: readonly unknown[]): readonly Unchecked[];
/**
 * Marks a path in either form as your responsibility, and returns it as it is.
 *
 * @param path - A string path, or an array of keys.
 *
 * @example
 * ```ts
 * const clear = <Data>(data: Data, path: string | string[]): Data => remove(data, unchecked(path));
 * clear({ a: 1 }, ['a']); // => {}
 * ```
 */
export function unchecked(
  path: string | readonly unknown[],
): (string & Unchecked) | readonly Unchecked[];
export function unchecked(path: unknown): unknown {
  return path;
}
