import ts from 'typescript';
import { compile } from '../support/compile.js';
import type { Case } from './cases.js';
import { literal } from './literal.js';

/** The value with its last leaf swapped for a bigint, which no generated type has. */
function spoilt(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return 1n;
  const last = Object.entries(value).at(-1);
  // A bigint would pass for `{}`.
  if (!last) return value.constructor === Object ? null : 1n;
  return Object.assign(Array.isArray(value) ? [] : {}, value, { [last[0]]: spoilt(last[1]) });
}

const definedKeys = (record: unknown) =>
  Object.entries(record as object).flatMap(([key, value]) => (value === undefined ? [] : [key]));

/** A block of source for one case. Each line ends in a tag, by which its errors are found. */
function sourceOf(
  name: string,
  { data, value, path, options, isGeneric, runs }: Case,
  id: number,
): string {
  const last = options?.length ? `, ${JSON.stringify(options[0])}` : '';
  const claim = (type: string, actual: unknown, tag: string) =>
    `(actual: ${literal(actual)}): ${type} => actual; // ${id}:${tag}`;
  // Inside a generic function, no real value can be held against a type.
  const seen = (isGeneric ? [] : runs).flatMap((run, at) =>
    run.seen.map((current) => claim('typeof current', current, `seen${at}`)),
  );
  const updater = `(current) => { // ${id}:call\n${seen.join('\n')}\nreturn value; }`;
  const call = {
    dig: `dig(data, ${path})`,
    digEntries: `digEntries(data, ${path})`,
    has: `has(data, ${path}) ? { yes: data } : { no: data }`,
    merge: 'merge(data, value)',
    mergeWith: `mergeWith(data, value, ${path})`,
    pick: `pick(data, ${path})`,
    omit: `omit(data, ${path})`,
    flatten: 'flatten(data)',
    // `Spread` hides where the record came from, so that the type is built from its keys.
    unflatten: 'unflatten(null as never as Spread<Flattened<typeof data>>)',
    remove: `remove(data, [${path}])`,
    removeInPlace: `removeInPlace(data, [${path}])`,
    update: `update(data, [${path}], ${updater}${last})`,
    updateInPlace: `updateInPlace(data, [${path}], ${updater}${last})`,
  }[name];
  const direct = call ?? `${name}(data, [${path}], value${last})`;
  const made = isGeneric ? `(<T extends ${data}>(data: T) => ${direct})(data)` : direct;
  return [
    `function case${id}(data: ${data}, value: ${value}) { // ${id}:input`,
    `const result = ${made}; // ${id}:call`,
    ...runs.flatMap((run, at) => [
      claim(data, run.data, 'input'),
      claim(value, run.value, 'input'),
      claim('typeof result', run.result, `result${at}`),
      ...(name === 'flatten' ? definedKeys(run.result) : []).map((key) =>
        claim('keyof typeof result', key, `result${at}`),
      ),
    ]),
    ...runs.slice(0, 1).map((run) => claim('typeof result', spoilt(run.result), 'spoilt')),
    '}',
  ].join('\n');
}

/** Compiles the cases of one function as one program, and sorts what the compiler says. */
export function judge(name: string, cases: Case[], exactOptionalPropertyTypes: boolean) {
  const source = [
    `import { ${name}, byIndex, deep, each, oneOf, sum } from 'digwell';`,
    `import { type Flattened } from 'digwell'; type Spread<Flat> = { [Key in keyof Flat]: Flat[Key] };`,
    'declare const some: () => boolean;',
    ...cases.map((one, id) => sourceOf(name, one, id)),
  ].join('\n');
  const { program, file, errors } = compile(source, { exactOptionalPropertyTypes });
  // An object with other keys does fit a type whose members are all optional, as it did before it
  // was written out. The compiler objects only because such an assignment is often a slip.
  const faults = errors().filter(
    (error) => !/Type '(\{|Map<|Set<)[^']*' has no properties in common/.test(error),
  );
  const errorAt = new Map(faults.map((error) => [/\/\/ (\S+)$/.exec(error)?.[1], error]));
  const checker = program.getTypeChecker();
  const inferred = file.statements.filter(ts.isFunctionDeclaration).map(({ body }) => {
    const [result] = (body?.statements[0] as ts.VariableStatement).declarationList.declarations;
    return checker.getTypeAtLocation(result as ts.Node);
  });

  const verdict = {
    /** Errors that are the generator's own. */
    broken: [...errorAt].filter(([tag]) => !tag || tag.endsWith('input')).map(([, error]) => error),
    /** Valid calls that do not compile. */
    refused: [] as string[],
    /** Real values that do not fit their inferred type. */
    lies: [] as string[],
    /** Inferred types that hold `any` or `unknown`. */
    vague: [] as string[],
    /** How many real results were checked. */
    checked: 0,
    /** How the results that were made wrong on purpose fared. */
    spoilt: { caught: 0, passed: 0 },
  };
  cases.forEach(({ data, value, path, valid, runs }, id) => {
    const call = `${name}(${data}, [${path}], ${value})`;
    const type = inferred[id] as ts.Type;
    const typed = `${call}\n  is ${checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation)}`;
    const refusal = errorAt.get(`${id}:call`);
    if (refusal) {
      if (valid) verdict.refused.push(`${call}\n  ${refusal}`);
      return;
    }
    verdict.checked += runs.length;
    const lie = runs.findIndex(
      (_, at) => errorAt.has(`${id}:result${at}`) || errorAt.has(`${id}:seen${at}`),
    );
    const run = runs[lie];
    if (run) {
      const outcome = errorAt.get(`${id}:seen${lie}`) ?? literal(run.result);
      verdict.lies.push(
        `${typed}\n  but ${literal(run.data)} and ${literal(run.value)}\n  give ${outcome}`,
      );
    }
    if (holdsUntyped(type, checker)) verdict.vague.push(typed);
    if (runs.length) verdict.spoilt[errorAt.has(`${id}:spoilt`) ? 'caught' : 'passed']++;
  });
  return verdict;
}

/** Whether a type has `any` or `unknown` at any depth. Its text would not show what a name stands for. */
function holdsUntyped(root: ts.Type, checker: ts.TypeChecker) {
  const found = new Set([root]);
  for (const type of found) {
    if (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) return true;
    for (const part of partsOf(type, checker)) found.add(part);
  }
  return false;
}

function partsOf(type: ts.Type, checker: ts.TypeChecker): readonly ts.Type[] {
  if (type.isUnionOrIntersection()) return type.types;
  if (!(type.flags & ts.TypeFlags.Object)) return [];
  if ((type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference) {
    return checker.getTypeArguments(type as ts.TypeReference);
  }
  return [
    ...type.getProperties().map((member) => checker.getTypeOfSymbol(member)),
    ...checker.getIndexInfosOfType(type).map((index) => index.type),
  ];
}
