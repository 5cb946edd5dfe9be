import { checks } from './everyday.js';

// Jest's global.
declare const test: (name: string, check: () => void) => void;

for (const [name, check] of Object.entries(checks)) test(name, check);
