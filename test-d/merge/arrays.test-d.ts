import { byIndex, drop, matchBy, mergeAll, mergeWith, sum } from 'digwell';
import { expectType } from 'tsd';
import { some, type Json } from '../fixtures.js';

interface Build {
  rules: { test: RegExp; level: number }[];
  size: [number, number];
}
declare const build: Build;

// matchBy, with a function of the element.
expectType<Build>(mergeWith(build, build, { rules: matchBy((rule) => String(rule.test)) }));
expectType<{ test: RegExp; level: number | string }[]>(
  mergeWith(build, build, {
    rules: matchBy((rule) => rule.test.source, { level: (left, right) => `${left + right}` }),
  }).rules,
);
const byTest = matchBy((rule: { test: RegExp }) => rule.test.source);
expectType<Build>(mergeWith(build, build, { rules: byTest }));
// @ts-expect-error
mergeWith({ rules: [{ id: 1 }] }, { rules: [{ id: 2 }] }, { rules: byTest });
// @ts-expect-error
mergeWith(build, build, { rules: matchBy((rule) => typeof rule.tset) });

// byIndex.
expectType<Build>(mergeWith(build, build, byIndex()));
expectType<Build>(mergeWith(build, build, { size: byIndex(sum), rules: byIndex({ level: sum }) }));
expectType<[number, number]>(
  mergeAll([build, build], { size: byIndex((left, right) => left + right) }).size,
);
expectType<number[]>(
  mergeWith(build, build, { size: byIndex((left, right) => left - right || drop) }).size,
);
expectType<[string, number]>(
  mergeWith(build, some<{ size: [string] }>(), { size: byIndex() }).size,
);
expectType<{ a?: number; b?: string }[]>(
  mergeWith({ l: [{ a: 1 }] }, { l: [{ b: '' }] }, byIndex()).l,
);
expectType<{ at: Json }>(mergeWith(some<{ at: Json }>(), some<{ at: Json }>(), byIndex()));
// @ts-expect-error
mergeWith({ n: 1 }, { n: 2 }, { n: byIndex() });
// @ts-expect-error
mergeWith(build, build, { rules: byIndex({ levle: sum }) });
