// Each of these rests on how the compiler works inside, and fails if that changes.
import { expectAssignable, expectType } from 'tsd';
import type { ExpectedAs } from '../../types/checker/inference.js';
import type {
  Lazy,
  NotYetKnown,
  OnceCalled,
  OnlyWhileGeneric,
  PhaseOf,
  WhileGeneric,
} from '../../types/checker/phase.js';
import { some } from '../fixtures.js';

type LengthOf<List> = WhileGeneric<
  List extends readonly unknown[] ? List['length'] : never,
  number
>;

export function passesForMeanwhile<List>(length: LengthOf<List>): LengthOf<List> {
  expectAssignable<number>(length);
  // @ts-expect-error
  expectAssignable<LengthOf<List>>('two');
  return 2;
}
expectType<2>(some<LengthOf<[0, 0]>>());

export function passesForAnIndexedAccess<Data, Key extends keyof Data>(
  only: OnlyWhileGeneric<Data[Key]>,
  indexed: WhileGeneric<Data[Key], Data[Key]>,
): Data[Key][] {
  // @ts-expect-error: once this compiles, `OnlyWhileGeneric` is not needed
  indexed satisfies Data[Key];
  return [only];
}
expectType<unknown>(some<OnlyWhileGeneric<1>>());

interface FirstByPhase<in out List extends readonly unknown[]> {
  known: List[0];
  generic: NotYetKnown<'first', List>;
}

export function takesNothingElse<List extends unknown[]>(): FirstByPhase<List>[PhaseOf<List>] {
  // @ts-expect-error
  return {};
}

interface LazyItself<in out Type> extends Lazy {
  type: Type;
}

// Nothing is inferred into it, so the second argument cannot widen the first.
declare function same<Type extends string, Called = unknown>(
  first: Type,
  second: OnceCalled<LazyItself<Type>, Called>,
): Type;
// @ts-expect-error
same('a', 'b');

export function isNotHeldBack<T extends string>(text: T): T {
  return same(text, text);
}

declare function wanted<Wanted = 'nothing', Called = unknown>(
  report: (expected: NoInfer<Wanted>) => void,
): OnceCalled<LazyItself<1>, Called> | ExpectedAs<Wanted, Called>;
export const one: number = wanted((expected) => {
  expectType<number>(expected);
});
