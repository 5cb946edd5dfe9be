import ts from 'typescript';
import { compile } from './compile.js';

/** Schemas that others wrote, under the names that the samples use. */
export const schemaImports = `
import type * as Hooks from '@octokit/webhooks-types';
import type * as Apps from 'kubernetes-types/apps/v1.js';
import type * as Batch from 'kubernetes-types/batch/v1.js';
import type * as Estree from 'estree';
`;

export interface Sample {
  /** The root type, such as `Hooks.PushEvent`. */
  root: string;
  keys: (string | number)[];
}

/** A seeded generator of whole numbers below a bound. */
function randomIntegers(seed: number) {
  let state = seed;
  return (bound: number) => {
    state = (state * 48271) % 2147483647;
    return state % bound;
  };
}

/**
 * Asks the compiler for paths that a `?.` chain can follow: `perSchema` each from the webhook,
 * Kubernetes and ESTree types, at every depth from 1 to 12 that a schema has. Always the same ones.
 */
export function samplePaths(perSchema = 120): Sample[] {
  const { program, file } = compile(schemaImports);
  const checker = program.getTypeChecker();
  const random = randomIntegers(2026);

  /** The keys that every member of a type has, each with what it leads to. */
  function children(type: ts.Type): [string | number, ts.Type][] {
    const present = checker.getNonNullableType(type);
    const members = present.isUnion() ? present.types : [present];
    const isObject = (member: ts.Type) =>
      member.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection);
    if (!members.every((member) => isObject(member) && member.getSymbol()?.name !== 'RegExp'))
      return [];
    const element = present.getNumberIndexType();
    if (element)
      return members.some((member) => checker.isTupleType(member) && !member.getProperty('0'))
        ? []
        : [[0, element]];
    const named = checker
      .getPropertiesOfType(present)
      .map((property): [string, ts.Type] => [property.name, checker.getTypeOfSymbol(property)]);
    const anyKey = present.getStringIndexType();
    return anyKey ? [...named, ['anyKey', anyKey]] : named;
  }

  const heights = Array.from({ length: 13 }, () => new Map<ts.Type, boolean>());

  /** Whether a path of this many keys starts at a type. */
  function reaches(type: ts.Type, depth: number): boolean {
    const known = heights[depth] as Map<ts.Type, boolean>;
    if (!known.has(type)) {
      known.set(type, !depth || children(type).some(([, child]) => reaches(child, depth - 1)));
    }
    return known.get(type) === true;
  }

  function descend(type: ts.Type, depth: number): (string | number)[] {
    if (!depth) return [];
    const choices = children(type).filter(([, child]) => reaches(child, depth - 1));
    const [key, child] = choices[random(choices.length)] as (typeof choices)[0];
    return [key, ...descend(child, depth - 1)];
  }

  const roots = file.statements.filter(ts.isImportDeclaration).flatMap((statement) => {
    const namespace = (statement.importClause?.namedBindings as ts.NamespaceImport).name.text;
    const module = checker.getSymbolAtLocation(statement.moduleSpecifier) as ts.Symbol;
    return checker
      .getExportsOfModule(module)
      .map((symbol) => ({
        namespace,
        name: symbol.name,
        type: checker.getDeclaredTypeOfSymbol(symbol),
      }))
      .filter(({ type }) => children(type).length);
  });

  return [['Hooks'], ['Apps', 'Batch'], ['Estree']].flatMap((namespaces) => {
    const candidates = roots.filter(({ namespace }) => namespaces.includes(namespace));
    const found = new Map<string, Sample>();
    for (let turn = 0; found.size < perSchema; turn++) {
      const depth = (turn % 12) + 1;
      const deepEnough = candidates.filter(({ type }) => reaches(type, depth));
      const start = deepEnough[random(deepEnough.length || 1)];
      if (!start) continue;
      const sample = { root: `${start.namespace}.${start.name}`, keys: descend(start.type, depth) };
      found.set(JSON.stringify(sample), sample);
    }
    return [...found.values()];
  });
}

/** The keys as arguments: `"a", 0`. */
export function argumentsOf({ keys }: Sample) {
  return keys.map((key) => JSON.stringify(key)).join(', ');
}

/** The keys as an optional chain: `?.["a"]?.[0]`. */
export function chainOf({ keys }: Sample) {
  return keys.map((key) => `?.[${JSON.stringify(key)}]`).join('');
}
