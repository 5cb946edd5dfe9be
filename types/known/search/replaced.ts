import type { HasDeep } from '../../base/search.js';
import type { OnceKnown } from '../../checker/generic.js';
import type { Lazy, OnceCalled } from '../../checker/phase.js';
import type { AfterRetypingWrite } from '../write/result.js';
import type { ValueAtRoutes } from './child.js';
import type { RoutesOf } from './start.js';
import type { Walk } from './walk.js';

/** The data after a value of another type is written at a path. */
export type Replaced<Data, Path, Value> =
  HasDeep<Path> extends true
    ? OnceCalled<LazyReplacedThroughDeep<Data, Path, Value>, Path>
    : AfterRetypingWrite<Data, Path, Value>;

interface LazyReplacedThroughDeep<in out Data, in out Path, in out Value> extends Lazy {
  type: Path extends unknown
    ? ValueAtRoutes<
        Data,
        RoutesOf<Data, [Path], OnceKnown<Path>>,
        Walk<{ value: Value }, OnceKnown<Path>>
      >
    : never;
}
