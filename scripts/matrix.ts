// Compiles the type tests against the packed build, in each supported compiler and setting.
//   npm run test:matrix -- [--ts 5.4] [--file test-d/merge] [--quick]
// --ts also takes the path of any other tsc; --file keeps the files whose path has that text;
// --quick tries two sets of flags of the four.
import { parseArgs } from 'node:util';
import { runChecks, type Check } from './checks.js';
import { compilers } from './compilers.js';
import { canary, checkModule, checkTypeTests, consumer } from './user-project.js';
import { compile, copyIn, install, prepareTypeTests } from './user-project.js';

const declarations = 'node_modules/digwell/dist/index.d.cts';

const { values: only } = parseArgs({
  options: {
    ts: { type: 'string' },
    file: { type: 'string', default: '' },
    quick: { type: 'boolean' },
  },
});

for (const folder of ['examples', 'test', 'test-d', 'types/base', 'types/checker']) copyIn(folder);
install();
const tests = prepareTypeTests('test-d').filter((file) => file.includes(only.file));

function* checksOn(compiler: string): Generator<Check> {
  const name = `TypeScript ${compiler}`;
  for (const exact of tests.length || canary.includes(only.file) ? [false, true] : []) {
    for (const unchecked of only.quick ? [exact] : [false, true]) {
      const flags = { exactOptionalPropertyTypes: exact, noUncheckedIndexedAccess: unchecked };
      const on = Object.entries(flags).flatMap(([flag, isOn]) => (isOn ? [flag] : []));
      yield [[name, 'type tests', ...on].join(', '), () => checkTypeTests(compiler, tests, flags)];
      // Apart from the tests, where checking ours would mean checking every library's too.
      // With neither flag, the user's module does it.
      if (!on.length) continue;
      const options = { ...flags, skipLibCheck: false };
      yield [
        [name, 'declarations', ...on].join(', '),
        () => compile(compiler, [declarations], options),
      ];
    }
  }
  // The type tests need only one resolution: both find the same declarations, as this shows.
  for (const moduleResolution of only.quick ? ['nodenext'] : ['nodenext', 'bundler']) {
    const module = moduleResolution.replace('bundler', 'esnext');
    const skipLibCheck = moduleResolution === 'bundler';
    for (const strict of consumer.includes(only.file) ? [true, false] : []) {
      yield [
        `${name}, a user's module, ${moduleResolution}, strict ${strict ? 'on' : 'off'}`,
        () => checkModule(compiler, consumer, { moduleResolution, module, strict, skipLibCheck }),
      ];
    }
  }
}

await runChecks((only.ts ? [only.ts] : Object.keys(compilers)).flatMap((ts) => [...checksOn(ts)]));
