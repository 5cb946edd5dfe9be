import { spawnSync } from 'node:child_process';
import { limitedNode } from '../../scripts/limits.js';
import { builtDeclarations } from '../built.js';
import { lodashCalls, loneCalls, plainWalk, type LoneCall } from '../large-types.js';
import { addedBy, type FileCost } from '../lone-call.js';
import { buildWorker, median } from '../rounds.js';
import { count, ratio } from '../table.js';
import type { Section } from './section.js';

const capSeconds = 25;
const rounds = Number(process.env.ROUNDS ?? 3);
let worker: string | undefined;
let yardstick: FileCost | undefined;

function costInNewProcess(file: LoneCall): FileCost {
  worker ??= buildWorker('lone-call-worker');
  const { stdout, stderr, status, signal } = spawnSync(...limitedNode(capSeconds, [worker]), {
    input: JSON.stringify([file, builtDeclarations]),
    encoding: 'utf8',
  });
  if (status === 0) return JSON.parse(stdout) as FileCost;
  const isStopped = signal === 'SIGKILL' || signal === 'SIGXCPU';
  if (!isStopped) console.error(stderr);
  return { time: Infinity, fault: isStopped ? `stopped after ${capSeconds} s` : 'crashes' };
}

function medianCost(file: LoneCall) {
  const first = costInNewProcess(file);
  if (first.fault) return first;
  const others = Array.from({ length: rounds - 1 }, () => costInNewProcess(file).time);
  return { ...first, time: median([first.time, ...others]) };
}

function row(call: LoneCall) {
  function measure() {
    yardstick ??= addedBy(plainWalk, medianCost);
    const { time, instantiations, fault } =
      call === plainWalk ? yardstick : addedBy(call, medianCost);
    const counted = instantiations === undefined ? '' : count(instantiations);
    const seconds = `${(time / 1e9).toFixed(2)} s`;
    if (!fault) return [seconds, ratio(time / yardstick.time), counted];
    return [time === Infinity ? `**${fault}**` : `${seconds}, **${fault}**`, '', counted];
  }
  return { title: call.title, measure };
}

export const largeTypes: Section = {
  title: 'Checker: one call on large types',
  head: ['Type and call', 'Time', 'To the plain walk', 'Instantiations'],
  rows: [plainWalk, ...loneCalls, ...lodashCalls].map(row),
};
