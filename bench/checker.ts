// Counts the type instantiations that a call costs, against the shipped declarations.
import { compile } from '../test/support/compile.js';
import {
  argumentsOf,
  chainOf,
  samplePaths,
  schemaImports,
  type Sample,
} from '../test/support/sample-paths.js';
import { builtDeclarations } from './built.js';
import { textOf } from './data.js';

/** A way to write one call on `data`, with the import that it needs. */
type Form = readonly [imports: string, call: (data: string, sample: Sample) => string];

const digwell = "import * as digwell from 'digwell';";
const remeda = "import * as remeda from 'remeda';";
const list = (sample: Sample) => `[${argumentsOf(sample)}]`;
const text = ({ keys }: Sample) => JSON.stringify(textOf(keys));
const present = (data: string, sample: Sample) => `${data}${chainOf(sample)}!`;

export const forms = {
  '`dig`': [digwell, (data, at) => `digwell.dig(${data}, ${argumentsOf(at)})`],
  '`get` by string': [digwell, (data, at) => `digwell.get(${data}, ${text(at)})`],
  '`set`': [digwell, (data, at) => `digwell.set(${data}, ${list(at)}, ${present(data, at)})`],
  '`set` by string': [
    digwell,
    (data, at) => `digwell.set(${data}, ${text(at)}, ${present(data, at)})`,
  ],
  '`update`': [digwell, (data, at) => `digwell.update(${data}, ${list(at)}, (value) => value)`],
  '`mergeWith`': [
    digwell,
    (data, { keys }) => {
      const rules = keys
        .slice(0, keys.includes(0) ? keys.indexOf(0) : undefined)
        .reduceRight(
          (inner: string, key) => `{ ${JSON.stringify(key)}: ${inner} }`,
          '(left) => left',
        );
      return `digwell.mergeWith(${data}, ${data}, ${rules})`;
    },
  ],
  'remeda `prop`': [remeda, (data, at) => `remeda.prop(${data}, ${argumentsOf(at)})`],
  'remeda `setPath`': [
    remeda,
    (data, at) => `remeda.setPath(${data}, ${list(at)}, ${present(data, at)})`,
  ],
  'lodash `get`': [
    "import lodash from 'lodash';",
    (data, at) => `lodash.get(${data}, ${text(at)})`,
  ],
  'type-fest `Get`': [
    "import type { Get } from 'type-fest';",
    (data, at) => `null as unknown as Get<typeof ${data}, ${text(at)}>`,
  ],
  'ts-toolbelt `Path`': [
    "import type { O } from 'ts-toolbelt';",
    (data, at) => `null as unknown as O.Path<typeof ${data}, ${list(at)}>`,
  ],
} satisfies Record<string, Form>;

export type FormName = keyof typeof forms;

/** The sampled paths, less one to a union's discriminant, which no sound `set` accepts. */
export function validPaths() {
  return samplePaths().filter(
    ({ root, keys }) => root !== 'Hooks.SecurityAdvisoryEvent' || keys[0] !== 'action',
  );
}

export interface Cost {
  perCall: number;
  /** The compiler's complaints. Every sample is a valid path, so there should be none. */
  errors: string[];
}

function check([imports, call]: Form, samples: Sample[]) {
  const lines = samples.map(
    (sample, index) =>
      `declare const data${index}: ${sample.root};\nconst result${index} = ${call(`data${index}`, sample)};`,
  );
  const code = [schemaImports, imports, ...lines].join('\n');
  const { program, errors } = compile(code, { paths: { digwell: [builtDeclarations] } }, 'bench');
  return { errors: errors(), total: program.getInstantiationCount() };
}

/** What one call adds to a file that has the same imports and data but no calls. */
export function costOf(name: FormName, samples: Sample[]): Cost {
  const baseline = check([forms[name][0], (data) => data], samples);
  if (baseline.errors.length) throw new Error(baseline.errors.join('\n'));
  const { total, errors } = check(forms[name], samples);
  return { perCall: (total - baseline.total) / samples.length, errors };
}

/** All the instantiations of a module, which must compile. */
export function instantiationsOf(...lines: string[]) {
  const options = { paths: { digwell: [builtDeclarations] } };
  const { program, errors } = compile(lines.join('\n'), options, 'bench');
  const [error] = errors();
  if (error) throw new Error(error);
  return program.getInstantiationCount();
}
