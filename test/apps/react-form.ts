// React: a form hook for any values, and a sign-up form that uses it.
import {
  append,
  dig,
  get,
  has,
  override,
  remove,
  set,
  update,
  type Dig,
  type Overrides,
  type PathsOf,
  type ValidPath,
  type ValueAt,
} from 'digwell';
import { createElement, useState, type ReactElement } from 'react';

interface FormState<Values> {
  values: Values;
  errors: Record<string, string>;
  touched: Record<string, boolean>;
  submits: number;
}

export function useForm<Values extends object>(defaults: Values, saved?: Overrides<Values>) {
  const [state, setState] = useState<FormState<Values>>(() => ({
    values: override(defaults, saved),
    errors: {},
    touched: {},
    submits: 0,
  }));

  function setValues(change: (values: Values) => Values): void {
    setState((form) => update(form, 'values', change));
  }

  return {
    ...state,
    setValues,
    watch<const Path extends string>(path: ValidPath<Values, Path>): Dig<Values, Path> {
      return get(state.values, path);
    },
    setValue<const Path extends string>(
      path: ValidPath<Values, Path, 'set'>,
      value: ValueAt<Values, Path>,
    ): void {
      setValues((values) => set(values, path, value, { ifMissing: 'skip' }));
    },
    setField<Key extends keyof Values>(key: Key, value: Values[Key]): void {
      setState((form) => set(form, ['values', key], value));
    },
    resetField(key: keyof Values): void {
      setValues((values) => set(values, [key], defaults[key]));
    },
    setError(name: PathsOf<Values>, message: string): void {
      setState((form) => set(form, ['errors', name], message));
    },
    text(name: PathsOf<Values, string>) {
      const value: string = get(state.values, name) ?? '';
      return {
        name,
        value,
        'aria-invalid': has(state, 'errors', name),
        onChange(event: { target: { value: string } }): void {
          setValues((values) => set(values, name, event.target.value, { ifMissing: 'skip' }));
          setState((form) => remove(form, ['errors', name]));
        },
        onBlur(): void {
          setState((form) => set(form, ['touched', name], true));
        },
      };
    },
    submit(): void {
      setState((form) => update(form, 'submits', (submits) => submits + 1));
    },
  };
}

export interface SignUp {
  account: { email: string; plan: 'free' | 'team' };
  company?: { name: string; vat: string };
  invites: { email: string }[];
  terms: boolean;
}

export type SignUpForm = ReturnType<typeof useForm<SignUp>>;

const blank: SignUp = { account: { email: '', plan: 'free' }, invites: [], terms: false };

export function invite(form: SignUpForm, email: string): void {
  form.setValues((values) => append(values, 'invites', { email }));
}

export function uninvite(form: SignUpForm, index: number): void {
  form.setValues((values) => remove(values, `invites[${index}]`));
}

export interface SignUpProps {
  saved?: Overrides<SignUp>;
  onRender?: (form: SignUpForm) => void;
}

export function SignUpPage({ saved, onRender }: SignUpProps): ReactElement {
  const form = useForm(blank, saved);
  onRender?.(form);

  return createElement(
    'form',
    { 'data-plan': form.watch('account.plan') },
    createElement('input', form.text('account.email')),
    createElement('input', form.text('company.name')),
    form.values.invites.map((_, index) =>
      createElement('input', { key: index, ...form.text(`invites[${index}].email`) }),
    ),
    createElement('output', null, dig(form, 'errors', 'account.email')),
  );
}
