import { types } from 'node:util';
import { runInNewContext } from 'node:vm';
import { deep } from 'digwell';
import { expect, test } from 'vitest';
import { failure } from '../errors/failure.js';
import { untyped } from '../support/untyped.js';

class RequestError extends TypeError {
  override name = 'RequestError';
  config = { password: 'x', url: '/' };
}

test('the copy of an Error has its class, message, stack, cause and fields', () => {
  const cause = new Error('below');
  const error = new RequestError('failed', { cause });
  const { error: copy } = untyped.set({ error }, [deep, 'password'], '***') as {
    error: RequestError;
  };
  expect([copy instanceof RequestError, types.isNativeError(copy)]).toEqual([true, true]);
  expect([copy.message, copy.stack, copy.cause === cause]).toEqual(['failed', error.stack, true]);
  expect(JSON.stringify(copy)).toBe(JSON.stringify(error).replace('"x"', '"***"'));
  expect(error.config.password).toBe('x');
});

test('a write reaches the members that an Error hides, and they stay hidden', () => {
  const error = new AggregateError([new RequestError()], 'all', { cause: { password: 'x' } });
  const copy = untyped.omit(error, 'cause.password', 'errors[*].config', 'stack') as AggregateError;
  expect([copy.cause, 'config' in copy.errors[0], Object.keys(copy)]).toEqual([{}, false, []]);
  expect([copy.stack, error.cause]).toEqual([undefined, { password: 'x' }]);
  expect(untyped.set(error, 'stack', '')).toHaveProperty('stack', '');
});

test('an Error of another realm is copied too', () => {
  const error = runInNewContext('new RangeError("far")') as Error;
  expect(String(untyped.set(error, 'message', 'near'))).toBe('RangeError: near');
});

test('what a search finds and cannot copy is not said to be for a write in place', () => {
  const data = { home: new URL('https://ada:x@example.com') };
  expect(failure(() => untyped.set(data, [deep, 'password'], '***')).message).toMatch(
    /hidden state of a URL\. Turn it into text or plain data first\.$/,
  );
  expect(failure(() => untyped.set(data, 'home.password', '***')).message).toContain('setInPlace');
  expect(failure(() => untyped.set(new DOMException(), 'note', 1)).code).toBe('not-copyable');
});
