import type { Bare } from '../base/kinds.js';
import type { AnyPath, SegmentsOf } from '../base/parse-path.js';
import type { AnySelector } from '../base/selectors.js';
import type { IsUntyped } from '../base/untyped.js';
import type { FittingPatch } from '../known/diff/merge-patch.js';
import type { Aligning, Matching, Ready } from '../known/merge/resolvers.js';
import type { AnyResolver } from '../known/merge/rule-at.js';
import type { KeysAlong } from '../known/read/keys-along.js';
import type { CheckedHow } from './checked-rules.js';
import type { Dig } from './read.js';

/** The rules of a diff: those of a merge, checked in the same way, with no resolver that settles values. */
export type CheckedDiffRules<Rules, Data> = Ready extends Rules
  ? CheckedHow<Rules, Data, Data>
  : false extends OnlyPairs<Rules>
    ? // Behind `infer`, it takes no part in inferring `Rules`.
      [Rules] extends [infer Given]
      ? WithoutResolvers<Given> extends infer Marked extends object | string
        ? Marked
        : never
      : never
    : CheckedHow<Rules, Data, Data>;

/** The rules, with a reason in place of each that is refused, so that the error falls on its key. */
type WithoutResolvers<Rule> =
  false extends OnlyPairs<Rule>
    ? Rule extends AnyResolver
      ? 'a diff takes only matchBy(…) and byIndex() as rules'
      : { [Key in keyof Rule]: WithoutResolvers<Rule[Key]> }
    : Rule;

/** Has `false` if there is any other resolver in a rule. */
type OnlyPairs<Rule> =
  IsUntyped<Rule> extends true
    ? true
    : Rule extends Matching<unknown, infer How> | Aligning<infer How>
      ? OnlyPairs<How>
      : Rule extends AnyResolver
        ? false
        : Rule extends object
          ? OnlyPairs<Rule[keyof Rule]>
          : true;

/**
 * One of the differences that {@link changesAt} lists for a path. A side that lacks the match has
 * `undefined`.
 *
 * @example
 * ```ts
 * type Order = { items: { price: number }[] };
 * const cut: ChangeAt<Order, 'items[*].price'> = { path: ['items', 0, 'price'], before: 6, after: 5 };
 * ```
 */
export type ChangeAt<Data, Path extends AnyPath> = Path extends unknown
  ? {
      path: KeysAlong<Data, SegmentsOf<Path>>;
      before: Dig<Data, Path> | Unmatched<Path>;
      after: Dig<Data, Path> | Unmatched<Path>;
    }
  : never;

/** Even where a selector is sure to match something, each match may be on one side alone. */
type Unmatched<Path> = [
  Extract<SegmentsOf<Path>[number & keyof SegmentsOf<Path>], AnySelector>,
] extends [never]
  ? never
  : undefined;

/** The patch of a call: any list of operations, or a value that nothing is known of yet. */
export type AnyPatch<Given> = unknown extends Given ? Given : readonly AnyOperation[];

/** As loose as the types of other libraries need. The run time checks the rest. */
interface AnyOperation {
  readonly op: 'add' | 'remove' | 'replace' | 'move' | 'copy' | 'test' | (string & {});
  readonly path: string | readonly unknown[];
  readonly from?: string | readonly unknown[] | undefined;
  readonly value?: unknown;
  readonly oldValue?: unknown;
  readonly through?: unknown;
}

/** The patch of a call of {@link mergePatch}: any value, spelt out so that the data's keys complete. */
export type MergePatchFor<Data> =
  // A conditional of its own keeps this name, for a user's declarations to print.
  [Data] extends [unknown] ? FittingPatch<Data> | Bare | null | undefined : never;
