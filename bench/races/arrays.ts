// `each` over arrays: the sender's login in every example of every webhook event.
import { events } from '../../test/support/webhooks.js';
import { floor, race } from '../race.js';

type Events = { examples: { sender: { login: string } }[] }[];

const cases = () => [
  events.map((event) => ({
    ...event,
    examples: event.examples.filter((example) => example.sender),
  })) as unknown as Events,
];

const shout = (login: string) => `${login}!`;

function readByHand(data: Events) {
  const logins = [];
  for (const { examples } of data) for (const { sender } of examples) logins.push(sender.login);
  return logins;
}

function updateByHand(data: Events) {
  return data.map((event) => ({
    ...event,
    examples: event.examples.map((example) => ({
      ...example,
      sender: { ...example.sender, login: shout(example.sender.login) },
    })),
  }));
}

async function optics() {
  const O = await import('optics-ts');
  return { O, logins: O.optic<Events>().elems().prop('examples').elems().path('sender', 'login') };
}

export const digAllArrays = race({
  title: '`digAll` over arrays',
  cases,
  expected: readByHand,
  contenders: {
    async digwell() {
      const digwell = await import('digwell');
      return (data) =>
        digwell.digAll(data, digwell.each, 'examples', digwell.each, 'sender', 'login');
    },
    async 'optics-ts'() {
      const { O, logins } = await optics();
      return O.collect(logins);
    },
    async 'jsonpath-plus'() {
      const { JSONPath } = await import('jsonpath-plus');
      return (json): unknown => JSONPath({ path: '$[*].examples[*].sender.login', json });
    },
    [`${floor}plain loops`]: () => readByHand,
  },
});

export const digEntries = race({
  title: '`digEntries` over arrays',
  cases,
  expected: (data) =>
    data.flatMap(({ examples }, event) =>
      examples.map(({ sender }, at) => [[event, 'examples', at, 'sender', 'login'], sender.login]),
    ),
  comparable: (entries) =>
    (entries as ([unknown[], unknown] | { pointer: string; value: unknown })[]).map((entry) =>
      Array.isArray(entry) ? [`/${entry[0].join('/')}`, entry[1]] : [entry.pointer, entry.value],
    ),
  contenders: {
    async digwell() {
      const digwell = await import('digwell');
      return (data) =>
        digwell.digEntries(data, digwell.each, 'examples', digwell.each, 'sender', 'login');
    },
    async 'jsonpath-plus'() {
      const { JSONPath } = await import('jsonpath-plus');
      return (json): unknown =>
        JSONPath({ path: '$[*].examples[*].sender.login', json, resultType: 'all' });
    },
  },
});

export const updateArrays = race({
  title: '`update` with `each` over arrays',
  cases,
  expected: updateByHand,
  contenders: {
    async digwell() {
      const digwell = await import('digwell');
      return (data) =>
        digwell.update(data, [digwell.each, 'examples', digwell.each, 'sender', 'login'], shout);
    },
    async 'optics-ts'() {
      const { O, logins } = await optics();
      return O.modify(logins)(shout);
    },
    async 'immer (no freezing)'() {
      const { produce, setAutoFreeze } = await import('immer');
      setAutoFreeze(false);
      return (data) =>
        produce(data, (draft) => {
          for (const { examples } of draft) {
            for (const { sender } of examples) sender.login = shout(sender.login);
          }
        });
    },
    [`${floor}plain loops`]: () => updateByHand,
  },
});
