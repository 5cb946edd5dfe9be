export { drop } from './drop.js';
