import type { Leaf, NotAnObject } from '../../base/kinds.js';
import type { AtRunTimePath } from '../../base/run-time-path.js';
import type { IsUntyped } from '../../base/untyped.js';
import type { CollectionAtRoutes } from './collections.js';
import type { IsLeftAlone } from './left-alone.js';
import type { ObjectAtRoutes } from './objects.js';
import type { HasRunTimeRoute, UncheckedRoutes } from './routes.js';
import type { WithOptionalMembers } from './unchecked.js';

/** What is done where routes end: keep nothing else, take that out, or put a value there. */
export type Action = 'pick' | 'omit' | { value: unknown };

/**
 * The type of a value after a walk by routes that go on into it. Levels are worked out when looked
 * at. `Tuples` are those that the value is directly inside.
 */
export type AtRoutes<Node, Routes, Doing, Tuples = never> =
  IsOffRoute<Routes, Doing> extends true
    ? Node
    : IsUntyped<Node> extends true
      ? Node
      : [HasRunTimeRoute<Routes>] extends [never]
        ? MemberAtRoutes<Node, Routes, Doing, Tuples>
        : [UncheckedRoutes<Routes>] extends [never]
          ? AtRunTimePath<Node>
          : BesideUnchecked<Node, Exclude<Routes, UncheckedRoutes<Routes>>, Doing, Tuples>;

/** Marked routes may reach anything. What the `Others` are sure to keep or take out still holds. */
type BesideUnchecked<Node, Others, Doing, Tuples> = [Others] extends [never]
  ? WithOptionalMembers<Node>
  : Doing extends 'pick'
    ? AtRoutes<Node, Others, Doing, Tuples> & WithOptionalMembers<Node>
    : WithOptionalMembers<AtRoutes<Node, Others, Doing, Tuples>>;

/** Where no route goes, only `pick` changes anything. */
export type IsOffRoute<Routes, Doing> = [Routes, Doing] extends [never, 'omit' | object]
  ? true
  : false;

type MemberAtRoutes<Node, Routes, Doing, Tuples> = Node extends NotAnObject
  ? Node extends Leaf
    ? LeafAtRoutes<Node, Doing>
    : IsLeftAlone<Node, Routes, Doing> extends true
      ? Node
      : CollectionAtRoutes<Node, Routes, Doing, Tuples>
  : IsLeftAlone<Node, Routes, Doing> extends true
    ? Node
    : ObjectAtRoutes<Node, Routes, Doing>;

export type LeafAtRoutes<Node, Doing> = Doing extends 'pick'
  ? Node extends null | undefined
    ? Node
    : undefined
  : Node;
