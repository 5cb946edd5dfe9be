import { PathError } from 'digwell';

/** The fields of the PathError that a call throws. Any other outcome fails the test. */
export function failure(call: () => unknown) {
  try {
    call();
  } catch (error) {
    if (!(error instanceof PathError)) throw error;
    const { code, path, at, message, position } = error;
    return { code, path, at, message, position };
  }
  throw new Error('Expected a PathError, but the call returned.');
}
