import type { IsOneKey, KeysOfAny } from '../base/keys.js';
import type { Bare, NotAnObject } from '../base/kinds.js';
import type { ByPattern, MatchingPattern, MemberOrAbsent } from '../base/pattern.js';
import type { Problem } from '../base/problem.js';
import type { IsUntyped } from '../base/untyped.js';
import type { IsAssignable, IsGeneric } from '../checker/generic.js';
import type { Lazy, OnceCalled } from '../checker/phase.js';
import type { ShapeOf } from '../generic/shape.js';

/** The predicate that {@link where} returns. */
// The compiler waits only with a bare function type, so the pattern rides on `this`.
export type Where<Item, Pattern> = (
  // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- it is called on nothing
  this: ByPattern<Pattern> | void,
  item: Item,
) => item is Item & WhereMatch<Item, Pattern>;

/** What is known of an item that {@link where} has matched. */
export type WhereMatch<Item, Pattern> =
  // A conditional of its own keeps this name on a generic result, for a user's declarations to print.
  [Item] extends [unknown]
    ? MatchingPattern<Item, Pattern> & MarkUnlessDecided<Item, Pattern>
    : never;

/** Where an item of a matching type may still fail, a mark keeps the compiler from narrowing what fails. */
type MarkUnlessDecided<Item, Pattern> = [
  MatchingPattern<Item, Pattern>,
  { [Key in keyof Pattern]: IsOneKey<Pattern[Key]> }[keyof Pattern],
] extends [Pattern, true]
  ? unknown
  : { readonly 'digwell.matched'?: true };

/** The patterns for some items: any of their keys, with a value that one of them may have there. */
export type PatternFor<Item, Called> = OnceCalled<LazyPatternFor<Item, Called>, Called>;

interface LazyPatternFor<in out Item, in out Called> extends Lazy {
  type: IsGeneric<Item, Called> extends true
    ? KnownPattern<ShapeOf<Item, Called>> | Partial<Item>
    : KnownPattern<Item>;
}

type KnownPattern<Item, Objects = Exclude<Item, NotAnObject>> =
  IsUntyped<Item> extends true
    ? object
    : [KeysOfAny<Objects>] extends [never]
      ? // An empty array literal has no items to judge by.
        [Item] extends [never]
        ? object
        : [Objects] extends [never]
          ? Problem<'where matches only objects, and none is here'>
          : object
      : Fields<IfRecordIs<Objects, false>> | Fields<IfRecordIs<Objects, true>>;

/** Records stand apart, since their `string` would swallow the keys of the others. */
type IfRecordIs<Value, IsRecord> = Value extends unknown
  ? (string extends keyof Value ? true : false) extends IsRecord
    ? Value
    : never
  : never;

// A conditional type drops the alias, so that an error shows the members.
type Fields<Objects> = [KeysOfAny<Objects>] extends [never]
  ? never
  : { [Key in KeysOfAny<Objects>]?: MemberOrAbsent<Objects, Key> | undefined };

/** A pattern as it narrows. In generic code it and its members go by their constraints. */
export type PatternShape<Pattern, Called> = OnceCalled<LazyPatternShape<Pattern, Called>, Called>;

interface LazyPatternShape<in out Pattern, in out Called> extends Lazy {
  type: IsGeneric<Pattern | Pattern[keyof Pattern], Called> extends true
    ? FromEntries<EntryShapes<ShapeOf<Pattern, Called>, Called>>
    : Pattern;
}

// By way of its entries, so that the result refers to no type parameter and nothing waits for it.
type EntryShapes<Pattern, Called, Key = keyof Pattern> = Key extends keyof Pattern
  ? IsAssignable<Bare, Pick<Pattern, Key>, Called> extends true
    ? never
    : PatternEntry<Key, ShapeOf<Pattern[Key], Called>>
  : never;

type PatternEntry<Key, Value> = [Key, Value];

type FromEntries<Entries> = {
  [Entry in Extract<Entries, [PropertyKey, unknown]> as Entry[0]]: Entry[1];
};
