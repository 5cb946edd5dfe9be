// String paths, to and from their keys.
import { places } from '../data.js';
import { race } from '../race.js';
import { untyped } from './keys.js';

/** Keys such as `+1` are left out, since only some of the libraries quote them. */
const cases = () => places().filter(({ text }) => /^[\w.[\]]+$/.test(text));

const parsing =
  (parse: (text: string) => unknown) =>
  ({ text }: { text: string }) =>
    parse(text);

export const parsePath = race({
  title: '`parsePath`, four keys',
  cases,
  expected: ({ keys }) => keys,
  // The libraries differ on whether an index is a number.
  comparable: (keys) => (keys as unknown[]).map(String),
  contenders: {
    digwell: async () => parsing((await import('digwell')).parsePath),
    'lodash (cached)': async () => parsing((await import('lodash/toPath.js')).default),
    'es-toolkit': async () => parsing((await import('es-toolkit/compat')).toPath),
    'dot-prop': async () => parsing((await import('dot-prop')).parsePath),
  },
});

export const formatPath = race({
  title: '`formatPath`, four keys',
  cases,
  expected: ({ text }) => text,
  contenders: {
    async digwell() {
      const formatPath = untyped((await import('digwell')).formatPath);
      return ({ keys }) => formatPath(keys);
    },
    async 'dot-prop'() {
      const { stringifyPath } = await import('dot-prop');
      return ({ keys }) => stringifyPath(keys);
    },
  },
});
