export { toColumns } from '../reshape/to-columns.js';
export { toRows } from '../reshape/to-rows.js';
export { DefaultMap } from './default-map.js';
export { digest } from './digest.js';
export { fingerprint } from './fingerprint.js';
export { ValueMap } from './value-map.js';
