import type { Leaf, NotAnObject } from '../../base/kinds.js';
import type { IsUntyped } from '../../base/untyped.js';
import type { IsAssignable, IsGeneric } from '../../checker/generic.js';
import type { ShapeOf } from '../../generic/shape.js';
import type { CollectionAtRoutes } from './collections.js';
import type { AtOwnKeys, GenericAtRoutes, OwnKeysAhead } from './generic.js';
import type { IsLeftAlone } from './left-alone.js';
import type { KeysLookedAt, ObjectAtRoutes } from './objects.js';
import type { HasRunTimeRoute, Route } from './routes.js';
import type { GenericKey } from './start.js';

/** What is done where routes end: keep nothing else, take that out, or put a value there. */
export type Action = 'pick' | 'omit' | { value: unknown };

/** A walk: what it does, the `Called` with which it asks about type parameters, and the tuples that it is directly inside. */
export type Walk<Doing = Action, Called = unknown, Tuples = never> = {
  action: Doing;
  called: Called;
  inside: Tuples;
};

export type AnyWalk = Walk<Action, unknown, unknown>;

/** The type of a value after a walk by routes that go on into it. Levels are worked out when looked at. */
export type AtRoutes<Node, Routes, How extends AnyWalk> = [Routes, How['action']] extends [
  never,
  'omit' | object,
]
  ? Node
  : IsAssignable<OwnKeysAhead<Node, Routes, How>, never, How['called']> extends false
    ? AtOwnKeys<Node, OwnKeysAhead<Node, Routes, How>, Exclude<Routes, Route<[GenericKey]>>, How>
    : IsGeneric<Node, How['called']> extends true
      ? GenericAtRoutes<Node, ShapeOf<Node, How['called']>, Routes, How>
      : IsUntyped<Node> extends true
        ? Node
        : [HasRunTimeRoute<Routes>] extends [never]
          ? MemberAtRoutes<Node, Routes, How>
          : unknown;

type MemberAtRoutes<Node, Routes, How extends AnyWalk> = Node extends Leaf
  ? [How['action'], Extract<Node, null | undefined>] extends ['pick', never]
    ? undefined
    : Node
  : IsLeftAlone<Node, Routes, How> extends true
    ? Node
    : Node extends NotAnObject
      ? CollectionAtRoutes<Node, Routes, How>
      : ObjectAtRoutes<
          Node,
          KeysLookedAt<Node, Routes, How['action']>,
          Routes,
          Walk<How['action'], How['called']>
        >;
