import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { canonical } from './canonical.js';
import { byContent } from './snapshot.js';
import { utf8Of } from './utf8.js';

/**
 * Gives the SHA-256 of a value's {@link fingerprint}, as 64 hex digits, synchronously.
 * It is the same in every release, so it is safe to store.
 *
 * @param value - Anything that has a {@link fingerprint}.
 * @example
 * ```ts
 * digest({ a: 1, b: 2 }) === digest({ b: 2, a: 1 }); // => true
 * ```
 */
export const digest: (value: unknown) => string = /* @__PURE__ */ byContent((value) =>
  bytesToHex(sha256(utf8Of(canonical(value)))),
);
