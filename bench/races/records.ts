// `each` over objects: every web API in the browser data.
import { browserApis, type Feature } from '../data.js';
import { floor, race } from '../race.js';

type Apis = Record<string, Feature>;

const cases = () => [browserApis()];
const move = (file: string) => `data/${file}`;

function readByHand(apis: Apis) {
  const versions = [];
  for (const { __compat } of Object.values(apis)) {
    for (const { version_added } of Object.values(__compat.support)) {
      if (version_added !== undefined) versions.push(version_added);
    }
  }
  return versions;
}

function updateByHand(apis: Apis) {
  const copy: Apis = {};
  for (const [name, api] of Object.entries(apis)) {
    const __compat = { ...api.__compat, source_file: move(api.__compat.source_file) };
    copy[name] = { ...api, __compat };
  }
  return copy;
}

// optics-ts traverses only arrays, so it is given each object's values or entries.

export const digAllRecords = race({
  title: '`digAll` over objects',
  cases,
  expected: readByHand,
  contenders: {
    async digwell() {
      const digwell = await import('digwell');
      return (apis) =>
        digwell.digAll(apis, digwell.each, '__compat', 'support', digwell.each, 'version_added');
    },
    async 'optics-ts'() {
      const O = await import('optics-ts');
      const versions = O.optic<Apis>()
        .to((apis) => Object.values(apis))
        .elems()
        .path('__compat', 'support')
        .to((support) => Object.values(support))
        .elems()
        .prop('version_added')
        .optional();
      return O.collect(versions);
    },
    async 'jsonpath-plus'() {
      const { JSONPath } = await import('jsonpath-plus');
      return (json): unknown => JSONPath({ path: '$.*.__compat.support.*.version_added', json });
    },
    [`${floor}plain loops`]: () => readByHand,
  },
});

export const updateRecords = race({
  title: '`update` with `each` over objects',
  cases,
  expected: updateByHand,
  contenders: {
    async digwell() {
      const digwell = await import('digwell');
      return (apis) => digwell.update(apis, [digwell.each, '__compat', 'source_file'], move);
    },
    async 'optics-ts'() {
      const O = await import('optics-ts');
      const files = O.optic<Apis>()
        .iso(
          (apis) => Object.entries(apis),
          (entries) => Object.fromEntries(entries),
        )
        .elems()
        .nth(1)
        .path('__compat', 'source_file');
      return O.modify(files)(move);
    },
    async 'immer (no freezing)'() {
      const { produce, setAutoFreeze } = await import('immer');
      setAutoFreeze(false);
      return (apis) =>
        produce(apis, (draft) => {
          for (const { __compat } of Object.values(draft)) {
            __compat.source_file = move(__compat.source_file);
          }
        });
    },
    [`${floor}plain loops`]: () => updateByHand,
  },
});
