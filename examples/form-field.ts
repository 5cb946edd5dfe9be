// Binds an input to one field of a form by its string path, as a `useField` hook does.
import { get, set, type Dig, type ValidPath, type ValueAt } from 'digwell';

export interface Form<Values> {
  values: Values;
}

export interface Field<Values, Path extends string> {
  readonly value: Dig<Values, Path>;
  change(value: ValueAt<Values, Path>): void;
}

export function field<Values, const Path extends string>(
  form: Form<Values>,
  path: ValidPath<Values, Path, 'setExisting'>,
): Field<Values, Path> {
  return {
    get value() {
      return get(form.values, path);
    },
    change(value) {
      // A parent that was made up would lack members that `Values` promises.
      form.values = set(form.values, path, value, { ifMissing: 'throw' });
    },
  };
}
