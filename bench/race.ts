import assert from 'node:assert/strict';

/** One pass over a race's cases, ready to be timed. */
export interface Pass {
  run: () => unknown;
  calls: number;
}

export interface Race {
  title: string;
  /** Each loads its library, checks its answers and gives its pass. */
  contenders: Record<string, () => Promise<Pass>>;
}

/** Names that start with this are shown for scale, and are not peers. */
export const floor = 'floor: ';

/** A race in which every contender must give the expected answers and leave its input alone. */
export function race<Case>(spec: {
  title: string;
  cases: () => Case[];
  /** Whether the job is to change the input. */
  inPlace?: boolean;
  expected: (input: Case) => unknown;
  /** The part of an answer that the contenders must agree on. It is not timed. */
  comparable?: (answer: unknown) => unknown;
  contenders: Record<string, () => Promise<(input: Case) => unknown> | ((input: Case) => unknown)>;
}): Race {
  const { comparable = (answer: unknown) => answer } = spec;
  async function prepare(load: (typeof spec.contenders)[string]): Promise<Pass> {
    const call = await load();
    const cases = spec.cases();
    assert.ok(cases.length, 'There are no cases.');
    for (const input of cases) {
      const before = spec.inPlace ?? JSON.stringify(input);
      assert.deepEqual(comparable(call(input)), comparable(spec.expected(input)));
      assert.ok(spec.inPlace ?? JSON.stringify(input) === before, 'The input was changed.');
    }
    // The answers are kept, so that the engine cannot skip the work.
    const answers = new Array<unknown>(16);
    function run() {
      for (let index = 0; index < cases.length; index++) {
        answers[index & 15] = call(cases[index] as Case);
      }
      return answers;
    }
    return { run, calls: cases.length };
  }
  const contenders = Object.entries(spec.contenders).map(
    ([name, load]) => [name, () => prepare(load)] as const,
  );
  return { title: spec.title, contenders: Object.fromEntries(contenders) };
}
