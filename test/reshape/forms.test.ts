import { collect } from 'digwell';
import fc from 'fast-check';
import qs from 'qs';
import { expect, test } from 'vitest';
import { failure } from '../errors/failure.js';
import { sampleSize } from '../support/sample-size.js';
import { untyped } from '../support/untyped.js';

const { unflatten } = untyped;
const posted = (query: string, ...more: unknown[]) =>
  unflatten(new URLSearchParams(query), ...more);
const closing = { gaps: 'close' };

test.each<[string, unknown]>([
  ['pet[name]=Rex', { pet: { name: 'Rex' } }],
  ["rows[0][id]=1&rows[1]['id']=2", { rows: [{ id: '1' }, { id: '2' }] }],
  ['tags[]=a', { tags: ['a'] }],
  ['a[tags][]=x&a.tags[]=x', { a: { tags: ['x', 'x'] } }],
  ['tags[]=b&tags[0]=a', { tags: ['a', 'b'] }],
  ['=x', { '': 'x' }],
  ['=x&a=1', { '': 'x', a: '1' }],
])('%s nests', (query, wanted) => {
  expect(posted(query)).toStrictEqual(wanted);
});

test('[] takes the values that a parser has gathered, and leaves their array alone', () => {
  const tags = Object.freeze(['a', 'b']);
  const pairs = [
    ['tags[]', tags],
    ['tags[]', 'c'],
  ];
  expect(unflatten(pairs)).toEqual({ tags: ['a', 'b', 'c'] });
});

test('undefined is absent, so it collides with nothing', () => {
  expect(unflatten({ a: undefined, 'a.b': 1 })).toStrictEqual({ a: { b: 1 } });
  expect(unflatten({ 'a.b': 1, a: undefined })).toStrictEqual({ a: { b: 1 } });
});

test('a gap is an error that names the option, which closes it up', () => {
  const query = 'a[10]=c&a[4000000000]=d&a[9]=b&a[0]=a';
  expect(failure(() => posted(query)).message).toContain("pass { gaps: 'close' }");
  expect(posted(query, undefined, closing)).toStrictEqual({ a: ['a', 'b', 'c', 'd'] });
  expect(() => posted(query, undefined, { gaps: 'fill' })).toThrow(TypeError);
});

test('collect takes any number of repeats', () => {
  // Copying the list at each repeat would run out of the steps that a merge is allowed.
  const pairs = Array.from({ length: 100_000 }, (_, at) => ['tag', at]);
  expect(unflatten(pairs, collect)).toEqual({ tag: pairs.map(([, at]) => at) });
});

const name = fc.stringMatching(/^[a-c][a-c_ é-]{0,2}[a-c0-9]$/);
const text = fc.string({ maxLength: 4 });
const formWith = (listOf: (value: fc.Arbitrary<unknown>) => fc.Arbitrary<unknown>) =>
  fc.letrec<{ form: object; value: unknown }>((tie) => ({
    form: fc.dictionary(name, tie('value'), { minKeys: 1, maxKeys: 3, noNullPrototype: true }),
    value: fc.oneof({ maxDepth: 3 }, text, tie('form'), listOf(tie('value'))),
  })).form;
const list = (item: fc.Arbitrary<unknown>) => fc.array(item, { minLength: 1, maxLength: 3 });

test.each([
  ['indices', formWith(list)],
  ['brackets', formWith(() => list(text))],
  ['repeat', formWith(() => list(text))],
] as const)('agrees with qs on forms whose arrays are written by %s', (arrayFormat, forms) => {
  fc.assert(
    fc.property(forms, fc.boolean(), fc.nat(9), (form, allowDots, lost) => {
      // One field may be left out, as when a row was deleted on the page.
      const fields = qs.stringify(form, { arrayFormat, allowDots }).split('&');
      const query = fields.filter((_, at) => at !== lost).join('&');
      expect(posted(query, collect, closing)).toEqual(qs.parse(query, { allowDots, depth: 20 }));
    }),
    { seed: 1, numRuns: sampleSize(1000) },
  );
});

test.each<[string, unknown, unknown]>([
  ['a=1&a=2', { a: '2' }, { a: ['1', '2'] }],
  ['a.b=1', { a: { b: '1' } }, { 'a.b': '1' }],
  ['toString=1', { toString: '1' }, {}],
  ['a[1]=x', 'out-of-range', { a: ['x'] }],
  ['a=1&a[b]=2', 'key-collision', { a: ['1', { b: '2' }] }],
  ['a[0]=1&a[b]=2', 'key-collision', { a: { 0: '1', b: '2' } }],
  ['a[][b]=1', 'invalid-key', { a: [{ b: '1' }] }],
  ['a]=1', 'syntax', { 'a]': '1' }],
])('differs from qs on purpose at %s', (query, ours, theirs) => {
  expect(typeof ours === 'string' ? failure(() => posted(query)).code : posted(query)).toEqual(
    ours,
  );
  expect(qs.parse(query)).toEqual(theirs);
});
