/**
 * One change of a {@link Patch}. Its `path` holds the keys from the root to the place, as they are
 * once the changes before it are applied.
 *
 * @example
 * ```ts
 * const change: Change = { op: 'replace', path: ['items', 0, 'price'], value: 6, oldValue: 5 };
 * ```
 */
export type Change = (
  | { readonly op: 'add'; readonly value: unknown }
  | { readonly op: 'remove'; readonly oldValue: unknown }
  | { readonly op: 'replace'; readonly value: unknown; readonly oldValue: unknown }
  | { readonly op: 'move'; readonly from: readonly unknown[] }
) & {
  readonly path: readonly unknown[];
  /** Present if the path goes into a Map or Set, which its keys do not show. It names the last one. */
  readonly through?: 'Map' | 'Set';
};

/**
 * The changes that {@link diff} found between two values of the type `Data`. {@link applyPatch} keeps
 * that type. Name this type for a patch that you read back from storage.
 *
 * @example
 * ```ts
 * const text = JSON.stringify(diff({ n: 1 }, { n: 2 }));
 * const stored: Patch<{ n: number }> = JSON.parse(text);
 * applyPatch({ n: 1 }, stored); // type: { n: number; }
 * ```
 */
export interface Patch<in out Data> extends ReadonlyArray<Change> {
  /** Types only. It keeps a patch for other data, or a list of some changes, from passing for this. */
  readonly '~data': (data: Data) => Data;
}

/**
 * A JSON Patch (RFC 6902), whose paths are JSON Pointers.
 *
 * @example
 * ```ts
 * const patch: JsonPatch = [{ op: 'add', path: '/tags/-', value: 'new' }];
 * ```
 */
export type JsonPatch = (
  | { op: 'add'; path: string; value: unknown }
  | { op: 'remove'; path: string }
  | { op: 'replace'; path: string; value: unknown }
  | { op: 'move'; from: string; path: string }
  | { op: 'copy'; from: string; path: string }
  | { op: 'test'; path: string; value: unknown }
)[];
