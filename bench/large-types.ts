// Lone calls on large real types. `npm run bench` times them, and `npm run budgets` counts them.
import { manyPlaces } from '../test/support/many-places.js';

/** One expression on `data`. With a `‸` in it, it is a completion there, which must have `offer`. */
export interface LoneCall {
  title: string;
  /** The file without the call: its imports, and the declaration of `data`. */
  prelude: string;
  code: string;
  offer?: string;
}

const digwell = `import {
  deep, dig, digAll, flatten, merge, omit, oneOf, override, pick, remove, set, unchecked, update, where,
  type Overrides, type PathsOf,
} from 'digwell';`;
const stripe = "import type Stripe from 'stripe';";
const webhooks = "import type * as Hooks from '@octokit/webhooks-types';";
const kubernetes = "import type * as Apps from 'kubernetes-types/apps/v1.js';";
const estree = "import type * as Estree from 'estree';";
const fortyKeys = Array.from({ length: 40 }, (_, index) => `k${index}: string;`).join(' ');

/** What a file needs in order to name each type. */
const sources: Record<string, string> = {
  ElementState: `/// <reference lib="dom" />
    interface ElementState { name: string; session: { token?: string }; el: HTMLElement | null }`,
  'Stripe.Event': stripe,
  'Stripe.Invoice': stripe,
  UserConfig: "import type { UserConfig } from 'vite';",
  'Hooks.WebhookEvent': webhooks,
  'Hooks.PullRequestEvent': webhooks,
  'Estree.Node': estree,
  'Estree.FunctionDeclaration': estree,
  'Apps.Deployment': kubernetes,
  CSSProperties: "import type { CSSProperties } from 'react';",
  FortyKeys: `interface FortyKeys { ${fortyKeys} }`,
};

/** A call is its code, or has a shorter `name` for the tables. */
type Written = string | { code: string; name?: string; offer?: string };

function callOn(type: string, written: Written, imports = digwell): LoneCall {
  const { name, ...call } = typeof written === 'string' ? { code: written } : written;
  const prelude = [sources[type], imports, `declare const data: ${type};`].join('\n');
  return { title: `\`${type}\`: ${name ?? `\`${call.code}\``}`, prelude, ...call };
}

const on = (type: string, ...calls: Written[]) => calls.map((call) => callOn(type, call));

const readAndWrites = (path: string, value: string) => [
  `dig(data, '${path.replaceAll('.', "', '")}')`,
  `set(data, '${path}', ${value})`,
  { name: '`update` there', code: `update(data, '${path}', (value) => value)` },
];
const fiveLayers = (...layers: [string, string, string, string]) => ({
  name: '`merge` of five layers',
  code: `merge(data, ${layers.join(', ')})`,
});
const omitOfTen = (paths: string) => ({
  name: '`omit` of ten paths',
  code: `omit(data, '${paths.split(/\s+/).join("', '")}')`,
});

// Each `flatten` is followed by a read, so that its keys are sure to be worked out.
export const loneCalls = [
  ...on(
    'ElementState',
    ...readAndWrites('session.token', "'t'"),
    "'name' satisfies PathsOf<typeof data>",
    "remove(data, [deep, 'token'])",
    { name: 'a completion after `deep`', code: "remove(data, [deep, '‸'])", offer: 'token' },
    'flatten(data).name',
  ),
  ...on(
    'Stripe.Event',
    ...readAndWrites('request.id', "'r'"),
    "digAll(data, deep, 'metadata')",
    "set(data, unchecked(data.id), 'r')",
    "omit(data, 'request')",
    'omit(data, ...unchecked([data.id]))',
    "digAll([data], where({ type: 'charge.failed' }), 'data', 'object', 'amount')",
    omitOfTen(`account api_version created livemode pending_webhooks request.id
      request.idempotency_key data.previous_attributes data.object.metadata data.object.customer`),
    fiveLayers('{ livemode: false }', '{ created: 0 }', "{ request: { id: 'r' } }", "{ id: 'e' }"),
  ),
  ...on(
    'Stripe.Invoice',
    ...readAndWrites('status_transitions.paid_at', '0'),
    'flatten(data).total',
  ),
  ...on(
    'UserConfig',
    ...readAndWrites('server.port', '1'),
    "digAll(data, deep, 'port')",
    "remove(data, [deep, 'port'])",
    'flatten(data).base',
    'override(data, data)',
    'override(data, {} as Overrides<typeof data>)',
    'override(data, {} as Partial<typeof data>)',
    {
      name: '`override` by three layers',
      code: 'override(data, null, data.base && data, { server: { port: 1 } })',
    },
  ),
  ...on(
    'Hooks.WebhookEvent',
    "dig(data, 'sender', 'login')",
    // No key is in every event, so a write must say that it may match nothing.
    "set(data, [oneOf('sender'), 'login'], 'github')",
    { name: '`update` there', code: "update(data, [oneOf('sender'), 'login'], (value) => value)" },
    "digAll(data, deep, 'node_id')",
    "remove(data, [deep, 'node_id'])",
    "'sender.login' in flatten(data)",
    omitOfTen(`installation organization sender.url sender.node_id repository.url repository.owner.url
      pull_request.body pull_request.user.url issue.body comment.body`),
    fiveLayers(
      "{ sender: { login: 'ada' } }",
      '{ repository: { private: true } }',
      '{ installation: { id: 1 } }',
      '{ sender: { id: 1 } }',
    ),
  ),
  ...on(
    'Estree.Node',
    ...readAndWrites('loc.start.line', '1'),
    "remove(data, [deep, 'loc'])",
    "remove(data, [deep, where({ type: 'EmptyStatement' })])",
    omitOfTen(`loc range leadingComments trailingComments id.loc body.loc test.loc left.loc right.loc
      argument.loc`),
    fiveLayers(
      '{ loc: null }',
      '{ range: [0, 1] }',
      '{ leadingComments: [] }',
      "{ loc: { source: 'a.js' } }",
    ),
  ),
  ...on(
    'Apps.Deployment',
    ...readAndWrites('spec.template.spec.hostname', "'h'"),
    "set(data, unchecked(String(data.kind)), 'h')",
    "flatten(data)['spec.replicas']",
  ),
  ...on(
    'CSSProperties',
    ...readAndWrites('color', "'red'"),
    "merge(data, { color: 'red' }, data)",
    "merge(data, { color: 'red' }, data, data)",
  ),
  ...on(
    'FortyKeys',
    "pick(data, 'k1', 'k2')",
    "omit(data, 'k1')",
    'omit(data, ...unchecked([data.k1]))',
  ),
  ...manyPlaces.flatMap(({ root, pick, remove }) =>
    on(
      root,
      { name: '`pick` of ten paths', code: pick.replaceAll('digwell.', '') },
      remove.replaceAll('digwell.', ''),
    ),
  ),
];

export const lodashCalls = ["lodash.pick(data, 'k1', 'k2')", "lodash.omit(data, 'k1')"].map(
  (code) => callOn('FortyKeys', code, "import lodash from 'lodash';"),
);

/** Every type that the largest type reaches, found as plainly as can be: the yardstick for the times. */
export const plainWalk = callOn(
  'Stripe.Event',
  { name: 'the plain walk', code: 'data satisfies Reached<typeof data>' },
  `type Next<Level> = Level extends readonly unknown[] ? Level[number]
    : Level extends object ? Level[keyof Level] : never;
  type Reached<Level, Rounds extends 0[] = []> = Rounds['length'] extends 40 ? Level
    : Reached<Level | Next<Level>, [...Rounds, 0]>;`,
);
