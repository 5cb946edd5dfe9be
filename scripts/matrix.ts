// Compiles the type tests against the built declarations, as a user's project would see them.
//   npm run test:matrix -- [--ts 5.4] [--file test-d/merge] [--quick]
// --file keeps the files whose path has that text; --quick tries two sets of flags of the four.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { parseArgs } from 'node:util';
import ts from 'typescript';
import { compilers } from './compilers.js';
import { root } from './root.js';

const canary = 'test/package/matrix/canary.ts';
const consumer = 'test/package/matrix/consumer.ts';

const { values: only } = parseArgs({
  options: {
    ts: { type: 'string' },
    file: { type: 'string', default: '' },
    quick: { type: 'boolean' },
  },
});

const stage = mkdtempSync(join(root, 'build/matrix-'));
const read = (file: string) => readFileSync(join(stage, file), 'utf8');

/** Turns each `expectType<T>(x)` into `expectType<T>()(x)`. Lines keep their numbers. */
function makeExact(file: string) {
  const source = ts.createSourceFile(file, read(file), ts.ScriptTarget.Latest, true);
  const cuts = [0];
  source.forEachChild(function visit(node) {
    if (ts.isCallExpression(node) && node.expression.getText() === 'expectType') {
      cuts.push(node.arguments.pos);
    }
    node.forEachChild(visit);
  });
  const pieces = cuts.map((cut, index) => source.text.slice(cut, cuts[index + 1]));
  writeFileSync(join(stage, file), pieces.join(')('));
}

/** Lays out a project with digwell installed, and gives its type tests. */
function makeProject() {
  const copy = (from: string, to = from) => {
    cpSync(join(root, from), join(stage, to), { recursive: true });
  };
  for (const folder of ['examples', 'test', 'test-d', 'types/base', 'types/checker']) copy(folder);
  for (const file of ['package.json', 'dist']) copy(file, `node_modules/digwell/${file}`);
  copy('test/package/matrix/exact.d.ts', 'node_modules/tsd/index.d.ts');
  for (const folder of ['.', 'node_modules/tsd']) {
    writeFileSync(
      join(stage, folder, 'package.json'),
      '{ "type": "module", "types": "index.d.ts" }',
    );
  }
  const files = readdirSync(join(stage, 'test-d'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => `test-d/${name}`);
  [canary, ...files].forEach(makeExact);
  return files.filter((file) => file.endsWith('.test-d.ts') && file.includes(only.file));
}

const gaveUp = 'The compiler ran out of time or memory, so the remaining settings were not tried.';
let runs = 0;

/** Runs tsc, and gives its errors, less those inside other packages' declarations. */
async function compile(compiler: string, files: string[], options: object) {
  const config = `tsconfig.${runs++}.json`;
  const compilerOptions = {
    target: 'es2022',
    lib: ['es2022', 'dom'],
    types: [],
    strict: true,
    skipLibCheck: false,
    skipDefaultLibCheck: true,
    rootDir: '.',
    ...options,
  };
  writeFileSync(join(stage, config), JSON.stringify({ compilerOptions, files }));
  const child = spawn(process.execPath, [compiler, '--project', config, '--pretty', 'false'], {
    cwd: stage,
    stdio: ['ignore', 'pipe', 'inherit'],
    timeout: 300_000,
  });
  const [output] = await Promise.all([text(child.stdout), once(child, 'exit')]);
  if (child.signalCode) return [gaveUp];
  const errors = output.trim().split(/\n(?=\S)/);
  return errors.filter((error) => error && !/^\.\.\/\S*node_modules\//.test(error));
}

async function checkTypes(compiler: string, files: string[], options: object) {
  const errors = await compile(compiler, [canary, ...files], { ...options, noEmit: true });
  // TS2684 is how exact.d.ts refuses.
  const wrongLines = read(canary)
    .split('\n')
    .flatMap((line, index) =>
      line.endsWith('// wrong') ? [`${canary}(${index + 1},1): error TS2684`] : [],
    );
  return [
    ...errors.filter((error) => !wrongLines.some((place) => error.startsWith(place))),
    ...wrongLines
      .filter((place) => !errors.some((error) => error.startsWith(place)))
      .map((place) => `${place} was expected here.`),
  ];
}

async function checkConsumer(compiler: string, options: object) {
  const outDir = mkdtempSync(join(stage, 'out-'));
  const emit = { declaration: true, emitDeclarationOnly: true, removeComments: true, outDir };
  const errors = await compile(compiler, [consumer], { ...options, ...emit, lib: ['es2022'] });
  if (errors.length) return errors;
  // Where the compiler cannot write a recursive type out, it silently writes `any`.
  return readFileSync(join(outDir, consumer.replace(/ts$/, 'd.ts')), 'utf8')
    .split(/^(?=export )/m)
    .filter((declaration) => /\bany\b/.test(declaration))
    .map((declaration) => `${consumer}: Emitted with any: ${declaration.slice(0, 60)}…`);
}

function* jobs(tests: string[]): Generator<[name: string, check: () => Promise<string[]>]> {
  for (const [version, compiler] of Object.entries(compilers)) {
    if (only.ts && only.ts !== version) continue;
    for (const moduleResolution of only.quick ? ['nodenext'] : ['nodenext', 'bundler']) {
      const name = `TypeScript ${version}, ${moduleResolution}`;
      const modules = { moduleResolution, module: moduleResolution.replace('bundler', 'esnext') };
      for (const strict of consumer.includes(only.file) ? [true, false] : []) {
        const options = { ...modules, strict };
        yield [
          `${name}, a user's module, strict ${strict ? 'on' : 'off'}`,
          () => checkConsumer(compiler, options),
        ];
      }
      // Both resolutions find the same declarations, as the user's module shows.
      if (moduleResolution === 'bundler') continue;
      for (const exact of tests.length || canary.includes(only.file) ? [false, true] : []) {
        for (const unchecked of only.quick ? [exact] : [false, true]) {
          const flags = { exactOptionalPropertyTypes: exact, noUncheckedIndexedAccess: unchecked };
          const on = Object.entries(flags).flatMap(([flag, isOn]) => (isOn ? [flag] : []));
          yield [
            [name, ...on].join(', '),
            () =>
              checkTypes(
                compiler,
                tests.filter((file) => !read(file).startsWith(`// Not for TypeScript ${version},`)),
                { ...modules, ...flags },
              ),
          ];
        }
      }
    }
  }
}

const seen = new Set<string>();
const count = { passed: 0, failed: 0 };
try {
  const queue = jobs(makeProject());
  const workers = Array.from({ length: availableParallelism() }, async () => {
    for (const [name, check] of queue) {
      const errors = await check();
      count[errors.length ? 'failed' : 'passed']++;
      console.log(errors.length ? `FAIL ${name}: ${errors.length} errors` : `ok   ${name}`);
      // Most faults show under many settings; once is enough.
      for (const error of errors) if (!seen.has(error)) console.log(`       ${error}`);
      for (const error of errors) seen.add(error);
      if (errors.includes(gaveUp)) break;
    }
  });
  await Promise.all(workers);
} finally {
  rmSync(stage, { recursive: true });
}
console.log(`${count.passed} passed, ${count.failed} failed`);
if (count.failed || !count.passed) process.exitCode = 1;
