export { PathError, type PathErrorCode } from './errors/path-error.js';
export { deep, each, oneOf, type OneOf } from './path/selectors.js';
export * from './maps/index.js';
export * from './merge/index.js';
