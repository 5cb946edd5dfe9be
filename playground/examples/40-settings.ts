// Layer settings over defaults
import { merge, override } from 'digwell';

const defaults = { db: { host: 'localhost', port: 5432 }, log: { level: 'info' } };

// Later layers win, and the result has the type of the defaults.
override(defaults, { db: { host: 'db.internal' } }, { log: { level: 'debug' } });

// @ts-expect-error: the defaults have no such key.
override(defaults, { db: { prot: 6543 } });

// merge takes new keys too, and its result has them.
merge(defaults, { db: { pool: 10 } });
