// Compiles the programs of each release, as git has them, against the packed build.
//   npm run test:releases -- [--ts 5.4]
// --ts is 7 unless given, and also takes the path of any other tsc.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { runChecks, type Check } from './checks.js';
import { root } from './root.js';
import { checkModule, checkTypeTests, compile, consumer } from './user-project.js';
import { filesIn, install, prepareTypeTests, project } from './user-project.js';

/** The commit of each release. */
const releases = ['55e9dad', '21720d7'];

/** Lines of a release's tests that assert a wrong result, as `file(line`, with what was wrong. */
const corrected: Record<string, string> = {};

const { ts: compiler } = parseArgs({ options: { ts: { type: 'string', default: '7' } } }).values;

function extract(release: string) {
  const args = ['archive', release, 'examples', 'test', 'test-d'];
  const { status, stdout: input } = spawnSync('git', args, { cwd: root, maxBuffer: Infinity });
  if (status !== 0) {
    console.error(
      `Release ${release} is not in this clone's history. If the clone is shallow, run \`git fetch --unshallow\`.`,
    );
    process.exit(1);
  }
  mkdirSync(join(project, release));
  execFileSync('tar', ['-xf', '-'], { cwd: join(project, release), input });
}

const lifted = new Set<string>();
const stillFailing = new Set<string>();

function isBreak(error: string) {
  const line = error.slice(0, error.indexOf(','));
  // TS2578 is a `@ts-expect-error` with no error below it.
  if (/^\S+ error TS2578:/.test(error)) lifted.add(line);
  else if (Object.hasOwn(corrected, line)) stillFailing.add(line);
  else return true;
  return false;
}

function checksOf(release: string): Check[] {
  // The tests of checker/ import private types, so they are no programs of a user's.
  const tests = prepareTypeTests(`${release}/test-d`).filter((file) => !file.includes('/checker/'));
  const applications = filesIn(release).filter((file) =>
    /\/(examples|test\/apps|test\/package\/programs)\//.test(file),
  );
  const node = { lib: ['es2023', 'dom', 'dom.iterable'], types: ['node'] };
  const strictest = { exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true };
  const module = `${release}/${consumer}`;
  return Object.entries({
    'type tests': () => checkTypeTests(compiler, tests, {}),
    'type tests, strictest flags': () => checkTypeTests(compiler, tests, strictest),
    applications: () =>
      compile(compiler, applications, { ...node, noUncheckedIndexedAccess: true }),
    "a user's module, strict on": () => checkModule(compiler, module, { strict: true }),
    "a user's module, strict off": () => checkModule(compiler, module, { strict: false }),
  }).map(([name, findErrors]) => [
    `Release ${release}, ${name}`,
    async () => (await findErrors()).filter(isBreak),
  ]);
}

releases.forEach(extract);
install();
await runChecks(releases.flatMap(checksOf));

console.log(`Refusals that have been lifted: ${lifted.size}`);
for (const line of lifted) console.log(`       ${line})`);
for (const line of Object.keys(corrected).filter((line) => !stillFailing.has(line))) {
  console.log(`FAIL ${line}) compiles, so take it off the list of corrected results.`);
  process.exitCode = 1;
}
