import { get, type PathsOf } from 'digwell';
import type { Node } from 'estree';
import { expectAssignable, expectType } from 'tsd';
import { some, user } from '../fixtures.js';
import type { Json, Shape, State, Tree, User } from '../fixtures.js';

expectType<'name' | 'nick' | 'contact' | 'contact.email' | 'contact.phone'>(some<PathsOf<User>>());
expectType<'name' | 'nick' | 'contact.email'>(some<PathsOf<User, string>>());
expectType<'name' | 'nick' | 'contact'>(some<PathsOf<User, unknown, 1>>());
expectType<'radius' | 'side'>(some<PathsOf<Shape, number>>());
expectType<'at'>(some<PathsOf<{ at: Date }>>());
expectType<'a["x.y"]'>(some<PathsOf<{ a: { 'x.y': 1 } }, 1>>());
expectType<`a[${number}]` | `a.${number}`>(some<PathsOf<{ a: number[] }, number>>());
expectType<'[1]' | '1'>(some<PathsOf<[number, string], string>>());
expectAssignable<PathsOf<State, boolean>>('todos[0].tags.1.hidden');
expectAssignable<PathsOf<State, number>>('scores.ada');
expectAssignable<PathsOf<Tree, number>>('left.children[2].left.value');
expectAssignable<PathsOf<Json>>('a.b');
expectAssignable<PathsOf<Node, number>>('loc.start.line');
// @ts-expect-error
expectAssignable<PathsOf<State, number>>('user.name');
// @ts-expect-error
expectAssignable<PathsOf<Tree>>('left.left.left.left.left.left.value');

expectType<string | undefined>(get(user, some<PathsOf<User, string>>()));
