// Compiled in every run of the matrix. Each wrong line must be reported, which shows that the
// assertions are exact and that nothing stopped the compiler before it checked types.
import { dig, each } from 'digwell';
import { expectType } from 'tsd';

// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- the type is the input
declare function some<Type>(): Type;
const one = 1;

expectType<1>(one);
expectType<typeof each>(each);
expectType<number>(dig({ a: 1 }, 'a'));
expectType<{ a?: [1] }>(some<{ a?: [1] }>());

// All of these are assignable, and none is exact.
expectType<number>(one); // wrong
expectType<unknown>(some<string>()); // wrong
expectType<string | undefined>(some<string>()); // wrong
expectType<string>(some<never>()); // wrong
// eslint-disable-next-line @typescript-eslint/no-unsafe-argument -- any must not pass for string
expectType<string>(JSON.parse('""')); // wrong
expectType<{ a?: 1 }>(some<{ a: 1 }>()); // wrong
expectType<{ a: 1 }>(some<{ readonly a: 1 }>()); // wrong
expectType<{ a: { b: 1 } }>(some<{ a: { b: 1; c: 2 } }>()); // wrong
expectType<number | undefined>(dig({ a: 1 }, 'a')); // wrong
