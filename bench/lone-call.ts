// What one file costs the checker. Loading and parsing come before the clock starts.
import { compile } from '../test/support/compile.js';
import { openEditor } from '../test/support/editor.js';
import type { LoneCall } from './large-types.js';

export interface FileCost {
  /** Nanoseconds of processor time. */
  time: number;
  /** The language service does not tell those of a completion. */
  instantiations?: number;
  /** Why the figures cannot be trusted: a call that is refused early would look cheap. */
  fault?: string;
}

function timed<Result>(run: () => Result) {
  const before = process.cpuUsage();
  const result = run();
  const { user, system } = process.cpuUsage(before);
  return { result, time: (user + system) * 1000 };
}

export function costOfFile({ prelude, code, offer }: LoneCall, declarations: string): FileCost {
  const options = { paths: { digwell: [declarations] } };
  if (offer) {
    const editor = openEditor(prelude, options);
    editor.errors('');
    const { result, time } = timed(() => editor.completions(code));
    return result.includes(offer) ? { time } : { time, fault: `does not offer ${offer}` };
  }
  const { program, errors } = compile(`${prelude}\nconst result = ${code};`, options, 'bench');
  program.getTypeChecker();
  const { result, time } = timed(errors);
  const cost = { time, instantiations: program.getInstantiationCount() };
  const codes = new Set(result.map((error) => error.split(' ', 1)[0]));
  return codes.size ? { ...cost, fault: `does not compile: ${[...codes].join(', ')}` } : cost;
}

const emptyFiles = new Map<string, FileCost>();

/** What a call adds to the cost of the same file with no call. */
export function addedBy(call: LoneCall, costOf: (file: LoneCall) => FileCost): FileCost {
  const { title, prelude } = call;
  const empty = emptyFiles.get(prelude) ?? costOf({ title, prelude, code: 'data' });
  if (empty.fault) throw new Error(`${title}: the file with no call ${empty.fault}.`);
  emptyFiles.set(prelude, empty);
  const cost = costOf(call);
  cost.time = Math.max(0, cost.time - empty.time);
  if (cost.instantiations) cost.instantiations -= empty.instantiations ?? 0;
  return cost;
}
