import { byIndex, matchBy, mergeWith, sum } from 'digwell';
import { expectAssignable, expectType } from 'tsd';
import { some, type Json, type Shape } from '../fixtures.js';

declare const rules: { test: RegExp; level: number }[];
declare const build: { rules: typeof rules; size: [number, number] };

// matchBy, with a function of the element.
expectType<typeof rules>(
  mergeWith({ rules }, { rules }, { rules: matchBy((rule) => String(rule.test)) }).rules,
);
const byTest = matchBy((rule: { test: RegExp }) => rule.test.source);
expectType<typeof build>(mergeWith(build, build, { rules: byTest }));
// @ts-expect-error
mergeWith({ rules: [{ id: 1 }] }, { rules: [{ id: 2 }] }, { rules: byTest });
// @ts-expect-error
mergeWith(build, build, { rules: matchBy((rule) => typeof rule.tset) });

// Generic elements go by their constraint.
export function upsert<Row extends { id: string }>(old: Row[], fresh: Row[]): Row[] {
  expectAssignable<Row[]>(
    mergeWith(
      old,
      fresh,
      matchBy((row) => row.id),
    ),
  );
  expectAssignable<{ rows: Row[] }>(
    mergeWith({ rows: old }, { rows: fresh }, { rows: matchBy('id') }),
  );
  // @ts-expect-error
  mergeWith(old, fresh, matchBy('idd'));
  return mergeWith(old, fresh, matchBy('id'));
}

// byIndex.
expectType<typeof build>(mergeWith(build, build, byIndex()));
expectType<typeof build>(
  mergeWith(build, build, { size: byIndex(sum), rules: byIndex({ level: sum }) }),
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

// Two lists of one union give that list, but a tuple inside may grow.
const shapes = some<Shape[]>();
expectType<Shape[]>(mergeWith(shapes, shapes, matchBy('kind')));
const pairs = some<{ rows: { id: number; parts: [{ id: number }] }[] }>();
// @ts-expect-error
expectAssignable<typeof pairs>(mergeWith(pairs, pairs, matchBy('id')));
