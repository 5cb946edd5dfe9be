import { kindOf } from '../containers/kind.js';
import { wrongArgument } from './wrong-argument.js';

/** What options of one key choose. The first choice is the default, and anything else is refused. */
export function choiceIn<Choice extends string>(
  options: unknown,
  name: string,
  choices: readonly [Choice, ...Choice[]],
): Choice {
  if (options === undefined) return choices[0];
  const listed = (): string => `'${choices.join("' | '")}'`;
  const wanted = (): string => `{ ${name}: ${listed()} }`;
  if (kindOf(options) !== 'object') wrongArgument('The options', wanted(), options);
  // Own keys only, so that a polluted prototype chooses nothing.
  let choice: unknown = choices[0];
  for (const [key, value] of Object.entries(options as object)) {
    if (key !== name)
      throw new TypeError(`The options must be ${wanted()}, but have the key "${key}".`);
    if (value !== undefined) choice = value;
  }
  if (choices.includes(choice as Choice)) return choice as Choice;
  return wrongArgument(name, listed(), choice);
}
