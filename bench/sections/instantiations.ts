import { spawnSync } from 'node:child_process';
import type { Sample } from '../../test/support/sample-paths.js';
import { costOf, validPaths, type Cost, type FormName } from '../checker.js';
import { buildWorker } from '../rounds.js';
import { count } from '../table.js';
import type { Section } from './section.js';

const capSeconds = 40;
let sampled: Sample[] | undefined;

function show({ perCall, errors }: Cost) {
  const codes = [...new Set(errors.map((error) => error.split(' ', 1)[0]))].join(', ');
  return count(perCall) + (errors.length ? ` (errors: ${errors.length}, ${codes})` : '');
}

function peerCost(name: FormName, samples: Sample[]) {
  const { stdout, stderr, status, error } = spawnSync(
    process.execPath,
    [buildWorker('checker-worker')],
    {
      input: JSON.stringify([name, samples]),
      encoding: 'utf8',
      timeout: capSeconds * 1000,
    },
  );
  if (error && 'code' in error && error.code === 'ETIMEDOUT')
    return `${name} stopped after ${capSeconds} s`;
  if (status !== 0) throw new Error(stderr);
  return `${name} ${show(JSON.parse(stdout) as Cost)}`;
}

function row(name: FormName, peers: FormName[] = [], only?: Sample) {
  function measure() {
    const samples = only ? [only] : (sampled ??= validPaths());
    return [show(costOf(name, samples)), peers.map((peer) => peerCost(peer, samples)).join(', ')];
  }
  return { title: only ? `${name}, a lone call on \`${only.root}\`` : name, measure };
}

export const instantiations: Section = {
  title: 'Checker: type instantiations a call',
  head: ['Call', 'digwell', 'Peers'],
  rows: [
    row('`dig`', ['remeda `prop`', 'ts-toolbelt `Path`']),
    row('`get` by string', ['lodash `get`', 'type-fest `Get`']),
    row('`set`', ['remeda `setPath`']),
    row('`set`', ['remeda `setPath`'], {
      root: 'Hooks.PullRequestEvent',
      keys: ['pull_request', 'base', 'repo', 'name'],
    }),
    row('`set`', ['remeda `setPath`'], {
      root: 'Estree.IfStatement',
      keys: ['test', 'loc', 'start', 'line'],
    }),
    row('`set` by string'),
    row('`update`'),
    row('`mergeWith`'),
  ],
};
