export { dig } from './read/dig.js';
export { digAll } from './read/dig-all.js';
export { digEntries } from './read/dig-entries.js';
export { digOrThrow } from './read/dig-or-throw.js';
export { get } from './read/get.js';
export { has } from './read/has.js';

export { append } from './write/append.js';
export { appendInPlace } from './write/append-in-place.js';
export { prepend } from './write/prepend.js';
export { prependInPlace } from './write/prepend-in-place.js';
export { put } from './write/put.js';
export { remove } from './write/remove.js';
export { removeInPlace } from './write/remove-in-place.js';
export { set } from './write/set.js';
export { setInPlace } from './write/set-in-place.js';
export { update } from './write/update.js';
export { updateInPlace } from './write/update-in-place.js';

export { formatPath } from './path/format-path.js';
export { formatPointer } from './path/format-pointer.js';
export { parsePath } from './path/parse-path.js';
export { parsePointer } from './path/parse-pointer.js';
export { deep, each, oneOf, type OneOf } from './path/selectors.js';

export { PathError, type PathErrorCode } from './errors/path-error.js';

export type { PathsOf } from '../types/path/paths-of.js';
export type { ValidPath } from '../types/path/valid-path.js';
export type { Dig } from '../types/read/dig.js';
export type { Remove } from '../types/write/remove.js';
export type { Put } from '../types/write/put.js';
export type { ValueAt } from '../types/write/value-at.js';

export * from './maps/index.js';
export * from './merge/index.js';
