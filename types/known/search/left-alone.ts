import type { OmitIndexSignature } from 'type-fest';
import type { ContainersIn } from '../../base/descendants.js';
import type { IsWideKey } from '../../base/keys.js';
import type { AnyArray, IsTuple, NotAnObject } from '../../base/kinds.js';
import type { ByPattern } from '../../base/pattern.js';
import type { GuardedBy } from '../../base/predicates.js';
import type { HasUnchecked } from '../../base/run-time-path.js';
import type { Deep } from '../../base/selectors.js';
import type { HoldersAt, LastOf } from '../write/holders.js';
import type { KeysMatchedBy } from '../write/matched.js';
import type { Route } from './routes.js';

/** A value in which a write finds nothing keeps its type, and so its name. */
export type IsLeftAlone<Node, Routes, Doing> = Doing extends 'pick'
  ? false
  : [MayRetypeNear<Node, Routes, Doing>] extends [never]
    ? [MayRetype<Node, Routes, Doing>] extends [never]
      ? true
      : false
    : false;

/** The part of `MayRetype` that needs no long walk, and settles most cases. */
type MayRetypeNear<Node, Routes, Doing> =
  | MayRetype<Node, Extract<Routes, Route<[unknown]>>, Doing>
  | ([AfterDeep<Routes>] extends [never]
      ? never
      : MayRetype<ContainersIn<Node>, AfterDeep<Routes>, Doing>);

type AfterDeep<Routes> = Routes extends Route<[Deep, infer Last]> ? Route<[Last]> : never;

type MayRetype<Node, Routes, Doing> = Routes extends Route
  ? Routes['rest'] extends [] | [...AnyArray, Deep]
    ? true
    : HasUnchecked<Routes['rest']> extends true
      ? true
      : MayRetypeHolder<HoldersAt<Node, Routes['rest']>, LastOf<Routes['rest']>, Doing>
  : never;

/** A list, a Map or a record is of the same type with fewer children, unless a guard chose them. */
type MayRetypeHolder<Holder, Segment, Doing> = Holder extends unknown
  ? [Doing, RulesOut<GuardedBy<Segment>>] extends ['omit', false]
    ? Holder extends NotAnObject
      ? Holder extends AnyArray
        ? Extract<IsTuple<Holder>, true>
        : never
      : [KeysMatchedBy<OmitIndexSignature<Holder>, Segment>] extends [never]
        ? [keyof OmitIndexSignature<Holder>] extends [never]
          ? never
          : MayBeAnyKey<Segment>
        : true
    : true
  : never;

/** Whether what fails a test is known not to be of some type. */
type RulesOut<Guarded> = unknown extends Guarded ? false : Guarded extends ByPattern ? false : true;

type MayBeAnyKey<Segment> = Segment extends PropertyKey ? Extract<IsWideKey<Segment>, true> : never;
