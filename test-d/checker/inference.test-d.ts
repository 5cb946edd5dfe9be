// Each of these rests on how the compiler works inside, and fails if that changes.
import { expectAssignable, expectType } from 'tsd';
import type { OrProblem, Problem } from '../../types/base/problem.js';
import type { Same } from '../../types/base/same.js';
import type { IsUntyped } from '../../types/base/untyped.js';
import type { ExpectedAs, Inferred, NotInferred, Optional } from '../../types/checker/inference.js';
import { some } from '../fixtures.js';

declare function seen<Type>(value: string | Inferred<Type>): Type;
expectType<string>(seen(some<string>()));
// @ts-expect-error
seen(1);

declare function last<Given = 'none'>(value: Optional<Given>): Given;
expectType<'none'>(last());
expectType<string | undefined>(last(some<string | undefined>()));

declare function unseen<Type = 'none'>(value: NotInferred<Type>): Type;
// @ts-expect-error
unseen(1);

expectType<true>(some<Same<{ a: 1 }, { a: 1 }>>());
expectType<false>(some<Same<{ a: 1 }, { readonly a: 1 }>>());

expectType<true>(some<IsUntyped<unknown>>());
expectType<true>(some<IsUntyped<ReturnType<typeof JSON.parse>>>());
expectType<false>(some<IsUntyped<{ a?: 1 }>>());

expectType<'a'>(some<OrProblem<'a', 'none'>>());
// @ts-expect-error
expectAssignable<Problem<'none'>>('none');

declare function expected<Wanted = 'nothing', Called = unknown>(
  report: (wanted: NoInfer<Wanted>) => void,
): 1 | ExpectedAs<Wanted, Called>;
export const one: number = expected((wanted) => {
  expectType<number>(wanted);
});
