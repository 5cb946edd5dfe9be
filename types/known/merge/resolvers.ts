import type { ReadyName } from './resolver-table.js';

/* These are aliases, not interfaces, so that a user's declaration file can spell them out. */

/** A ready resolver is known by its tag: a symbol, so that no editor offers it as a rule key. */
export type Ready<Name = ReadyName> = { readonly [Symbol.toStringTag]: Name };

export type KeepLeft = Ready<'keepLeft'> & (<Left>(left: Left, right: unknown) => Left);

export type KeepRight = Ready<'keepRight'> & (<Right>(left: unknown, right: Right) => Right);

export type RejectConflicts = Ready<'rejectConflicts'> &
  (<Right>(left: unknown, right: Right, path?: readonly unknown[]) => Right);

type Join = {
  <Left, Right>(left: readonly Left[], right: readonly Right[]): (Left | Right)[];
  <Left, Right>(left: ReadonlySet<Left>, right: ReadonlySet<Right>): Set<Left | Right>;
};

export type Concat = Ready<'concat'> & Join;

export type Union = Ready<'union'> & Join;

export type Collect = Ready<'collect'> &
  (<Left, Right>(
    left: Left | readonly Left[],
    right: Right | readonly Right[],
  ) => (Left | Right)[]);

export type Sum = Ready<'sum'> & {
  (left: number, right: number): number;
  (left: bigint, right: bigint): bigint;
};

/** How a call of `matchBy` or `byIndex` learns the element types of the place where it stands. Types only. */
export type Elements<Left, Right> = { readonly [Symbol.species]?: [Left, Right] };

/** How a call of `matchBy` learns the elements' own type, which in generic code is not their constraint. */
export type OwnElement<Element> = { readonly [Symbol.split]?: [Element] };

/** What `matchBy` was given. Types only. */
export type Matching<Key, How> = Ready<'matchBy'> & { readonly '~arguments'?: [Key, How] };

/**
 * The resolver that {@link matchBy} returns. Called directly, it is typed more loosely than in a
 * merge.
 */
export type MatchBy<Key, How, Left, Right> = Matching<Key, How> &
  Elements<Left, Right> &
  (<Item extends object>(
    left: readonly Item[],
    right: readonly Item[],
    path?: readonly unknown[],
  ) => [How] extends [undefined] ? Item[] : object[]);

/** What `byIndex` was given. Types only. */
export type Aligning<How> = Ready<'byIndex'> & { readonly '~arguments'?: [How] };

/**
 * The resolver that {@link byIndex} returns. Called directly, it is typed more loosely than in a
 * merge.
 */
export type ByIndex<How, Left, Right> = Aligning<How> &
  Elements<Left, Right> &
  (<Item>(
    left: readonly Item[],
    right: readonly Item[],
    path?: readonly unknown[],
  ) => [How] extends [undefined] ? Item[] : unknown[]);
