export { DefaultMap } from './default-map.js';
