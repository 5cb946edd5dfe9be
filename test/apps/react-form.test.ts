import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { describe, expect, it } from 'vitest';
import { invite, SignUpPage, uninvite, type SignUpForm } from './react-form.js';

/** Takes one step in each render. React renders again after each, on the server too. */
function play(...steps: ((form: SignUpForm) => void)[]) {
  let last: SignUpForm | undefined;
  const html = renderToStaticMarkup(
    createElement(SignUpPage, {
      saved: { account: { email: 'ada@example.com' } },
      onRender(form) {
        last = form;
        steps.shift()?.(form);
      },
    }),
  );
  return { html, form: last };
}

const typed = (value: string) => ({ target: { value } });

describe('a generic React form hook', () => {
  it('starts from the saved values over the defaults', () => {
    const { html } = play();
    expect(html).toContain('data-plan="free"');
    expect(html).toContain('name="account.email" value="ada@example.com"');
    expect(html).toContain('name="company.name" value=""');
  });

  it('sets and resets fields by path and by key', () => {
    const { form } = play(
      (form) => form.setValue('account.email', 'bo@example.com'),
      (form) => form.resetField('account'),
      (form) => form.setValue('account.plan', 'team'),
      (form) => form.setField('terms', true),
      (form) => form.submit(),
    );
    expect(form?.values).toEqual({
      account: { email: '', plan: 'team' },
      invites: [],
      terms: true,
    });
    expect(form?.submits).toBe(1);
  });

  it('edits an optional section only once it is there', () => {
    const edit = (form: SignUpForm) => form.text('company.name').onChange(typed('Acme'));
    expect(play(edit).form?.values).not.toHaveProperty('company');

    const { form } = play((form) => form.setField('company', { name: '', vat: 'NO1' }), edit);
    expect(form?.values.company).toEqual({ name: 'Acme', vat: 'NO1' });
  });

  it('keeps a list of fields', () => {
    const { html, form } = play(
      (form) => invite(form, 'bo@example.com'),
      (form) => invite(form, ''),
      (form) => form.text('invites[1].email').onChange(typed('cy@example.com')),
      (form) => uninvite(form, 0),
    );
    expect(form?.values.invites).toEqual([{ email: 'cy@example.com' }]);
    expect(html).toContain('name="invites[0].email" value="cy@example.com"');
  });

  it('shows an error until the field changes', () => {
    const fail = (form: SignUpForm) => form.setError('account.email', 'Taken');
    expect(play(fail).html).toContain('aria-invalid="true"');
    expect(play(fail).html).toContain('<output>Taken</output>');

    const { form } = play(
      fail,
      (form) => form.text('account.email').onChange(typed('bo@example.com')),
      (form) => form.text('account.email').onBlur(),
    );
    expect(form?.errors).toEqual({});
    expect(form?.touched).toEqual({ 'account.email': true });
  });
});
