// Not for TypeScript 5.4, which gives these parameters the elements of the neighbouring arrays too.
import { byIndex, drop, matchBy, mergeAll, mergeWith } from 'digwell';
import { expectType } from 'tsd';

interface Build {
  rules: { test: RegExp; level: number }[];
  size: [number, number];
}
declare const build: Build;

expectType<Build>(mergeWith(build, build, { rules: matchBy((rule) => String(rule.test)) }));
expectType<{ test: RegExp; level: number | string }[]>(
  mergeWith(build, build, {
    rules: matchBy((rule) => rule.test.source, { level: (left, right) => `${left + right}` }),
  }).rules,
);
expectType<[number, number]>(
  mergeAll([build, build], { size: byIndex((left, right) => left + right) }).size,
);
expectType<number[]>(
  mergeWith(build, build, { size: byIndex((left, right) => left - right || drop) }).size,
);
