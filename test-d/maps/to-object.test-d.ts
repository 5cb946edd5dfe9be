import { DefaultMap, type ValueMap } from 'digwell';
import { expectAssignable, expectType } from 'tsd';

declare function mapOf<Key, Value>(): DefaultMap<Key, Value>;
interface User {
  id: number;
  roles: Map<string, boolean>;
}

expectType<Record<string, number>>(mapOf<string, number>().toObject());
expectType<Record<string, number>>(mapOf<string, number>().toJSON());
expectType<Record<number, boolean>>(mapOf<number, boolean>().toObject());
expectType<Record<`id-${string}`, Date>>(mapOf<`id-${string}`, Date>().toObject());
expectType<Record<PropertyKey, unknown>>(mapOf<unknown, unknown>().toObject());

// A listed key may be absent, and a key that no object can have never comes out.
expectType<{ a?: number; b?: number }>(mapOf<'a' | 'b', number>().toObject());
expectType<Record<string, number>>(mapOf<string | null, number>().toObject());

// Maps that are values are converted; nothing else is entered.
expectType<Record<string, Record<number, { x?: Set<string> }>>>(
  mapOf<string, ReadonlyMap<number, ValueMap<'x', Set<string>>>>().toObject(),
);
expectType<{ a?: Record<string, 1> | null }>(mapOf<'a', Map<string, 1> | null>().toObject());
expectType<Record<string, User>>(mapOf<string, User>().toObject());
expectType<Record<string, Map<string, 1>[]>>(mapOf<string, Map<string, 1>[]>().toObject());

// Recursive maps.
type Tree = DefaultMap<string, Tree>;
interface PlainTree {
  [key: string]: PlainTree;
}
declare const tree: Tree;
expectAssignable<PlainTree>(tree.toObject());
// @ts-expect-error -- no level is `any`
expectAssignable<Record<string, Record<string, number>>>(tree.toObject());

type Branch = DefaultMap<'left' | 'right', Branch | number>;
interface PlainBranch {
  left?: PlainBranch | number;
  right?: PlainBranch | number;
}
declare const branch: Branch;
expectType<PlainBranch>(branch.toObject());

class Trie extends DefaultMap<string, Trie> {}
declare const trie: Trie;
expectAssignable<PlainTree>(trie.toObject());
