// A project that has the packed build installed, and compiles files as a user's project would.
import { execFileSync, execSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync } from 'node:fs';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { runCompiler } from './compilers.js';
import { root } from './root.js';

export const canary = 'test/package/matrix/canary.ts';
export const consumer = 'test/package/matrix/consumer.ts';

/** Inside the checkout, so that every other package is found in its node_modules. */
export const project = mkdtempSync(join(root, 'build/project-'));
process.on('exit', () => {
  rmSync(project, { recursive: true });
});

const read = (file: string) => readFileSync(join(project, file), 'utf8');

/** Copies a file or folder of the checkout into the project. */
export function copyIn(from: string, to = from) {
  cpSync(join(root, from), join(project, to), { recursive: true });
}

/** The TypeScript files at any depth of a folder of the project. */
export function filesIn(folder: string) {
  return readdirSync(join(project, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.c?ts$/.test(name))
    .map((name) => `${folder}/${name}`);
}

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
  writeFileSync(join(project, file), pieces.join(')('));
}

/** Installs the tarball of the build as it is, and an exact stand-in for tsd. */
export function install() {
  const installed = join(project, 'node_modules/digwell');
  mkdirSync(installed, { recursive: true });
  execSync(`npm pack "${root}" --ignore-scripts --loglevel error`, { cwd: installed });
  execFileSync('tar', ['-xzf', ...readdirSync(installed), '--strip-components=1'], {
    cwd: installed,
  });
  copyIn('test/package/matrix/exact.d.ts', 'node_modules/tsd/index.d.ts');
  for (const folder of ['.', 'node_modules/tsd']) {
    const manifest = '{ "type": "module", "types": "index.d.ts" }';
    writeFileSync(join(project, folder, 'package.json'), manifest);
  }
  copyIn(canary);
  makeExact(canary);
}

/** Makes the assertions in a folder of the project exact, and gives its type tests. */
export function prepareTypeTests(folder: string) {
  const files = filesIn(folder);
  files.forEach(makeExact);
  return files.filter((file) => file.endsWith('.test-d.ts'));
}

let runs = 0;

/** The errors in some files of the project. */
export async function compile(compiler: string, files: string[], options: object) {
  const config = `tsconfig.${runs++}.json`;
  const compilerOptions = {
    target: 'es2022',
    lib: ['es2022', 'dom'],
    module: 'nodenext',
    types: [],
    strict: true,
    skipLibCheck: true,
    skipDefaultLibCheck: true,
    noEmit: true,
    rootDir: '.',
    ...options,
  };
  writeFileSync(join(project, config), JSON.stringify({ compilerOptions, files }));
  const output = await runCompiler(compiler, ['--project', config, '--pretty', 'false'], project);
  return output.split(/\n(?=\S)/).filter(Boolean);
}

/** The errors in type tests, less the tests whose first line excuses this compiler. */
export async function checkTypeTests(compiler: string, tests: string[], options: object) {
  const files = tests.filter(
    (file) => !read(file).startsWith(`// Not for TypeScript ${compiler},`),
  );
  const errors = await compile(compiler, [canary, ...files], options);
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

/** The errors in a user's module and in the declarations emitted for it. */
export async function checkModule(compiler: string, file: string, options: object) {
  const outDir = mkdtempSync(join(project, 'out-'));
  const errors = await compile(compiler, [file], {
    lib: ['es2022'],
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    removeComments: true,
    outDir,
    ...options,
  });
  if (errors.length) return errors;
  // Where the compiler cannot write a recursive type out, it silently writes `any`.
  return readFileSync(join(outDir, file.replace(/ts$/, 'd.ts')), 'utf8')
    .split(/^(?=export )/m)
    .filter((declaration) => /\bany\b/.test(declaration))
    .map((declaration) => `${file}: Emitted with any: ${declaration.slice(0, 60)}…`);
}
