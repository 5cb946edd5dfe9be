// `IsAssignable` rests on how the compiler treats an inference that fails its constraint. This
// changes that in a copy of the compiler, and shows that calls on known types do not depend on it.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { root } from '../../scripts/root.js';

const libraries = join(root, 'node_modules/typescript/lib');
const today =
  'inferredType = !(filteredByConstraint.flags & 262144 /* Never */) ? filteredByConstraint : void 0;';

const program = `import { append, dig, digAll, each, get, merge, mergeWith, omit, override, pick, remove, set, sum, update } from 'digwell';
  interface State { user: { name: string; age?: number }; todos: { id: number; tags: string[] }[] }
  declare const state: State;
  export const name: string = dig(state, 'user', 'name');
  export const age: number = get(state, 'user.age', 0);
  export const ids: number[] = digAll(state, 'todos', each, 'id');
  export const card: { user: { name: string } } = pick(state, 'user.name');
  export const rest: Omit<State, 'todos'> = omit(state, 'todos');
  export const states: State[] = [
    set(state, 'user.name', 'Bo'),
    update(state, ['todos', (todo) => todo.id === 1, 'id'], (id) => id + 1),
    append(state, 'todos[0].tags', 'home'),
    remove(state, 'user.age'),
    merge(state, { user: { name: 'Bo' } }),
    mergeWith(state, state, { user: { age: sum } }),
    override(state, { user: { age: 1 } }),
  ];
  // @ts-expect-error
  set(state, 'user.nmae', 'Bo');
  // @ts-expect-error
  set(state, 'user.name', 1);

  // The change has taken effect.
  type Inferred = [1] extends [infer Value extends 2] | object ? [Value] : unknown;
  export const changed: [never] = null as unknown as Inferred;`;

test('calls on known types outlive a change to the compiler', () => {
  const folder = mkdtempSync(join(tmpdir(), 'digwell-'));
  onTestFinished(() => {
    rmSync(folder, { recursive: true });
  });
  const source = readFileSync(join(libraries, '_tsc.js'), 'utf8');
  expect(source).toContain(today);
  const changed = source.replace(
    today,
    `if (context.signature) { ${today} } else inferredType = neverType;`,
  );
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'nodenext',
    lib: ['es2022'],
    types: [],
    paths: { digwell: [join(root, 'dist/index.d.cts')] },
  };
  cpSync(libraries, join(folder, 'lib'), { recursive: true });
  writeFileSync(join(folder, 'lib/tsc.cjs'), changed);
  writeFileSync(join(folder, 'program.ts'), program);
  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({ compilerOptions, files: ['program.ts'] }),
  );
  const { stdout, status } = spawnSync(process.execPath, ['lib/tsc.cjs'], {
    cwd: folder,
    encoding: 'utf8',
  });
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
});
