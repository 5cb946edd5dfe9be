import { checks } from './everyday.js';

for (const [name, check] of Object.entries(checks)) {
  check();
  console.log(name);
}
