// Text and hashes that are equal for equal content.
import { createHash } from 'node:crypto';
import canonicalize from 'canonicalize';
import { payloads, type Tree } from '../data.js';
import { floor, race } from '../race.js';

const canonical = canonicalize as unknown as (value: unknown) => string;

const sha256 = (text: string) => createHash('sha256').update(text).digest('hex');

/** Reads a character, so that a text left in pieces is joined within the time that is measured. */
function whole(text: string) {
  return text.charCodeAt(text.length >> 1) ? text : '';
}

export const fingerprint = race<Tree>({
  title: '`fingerprint`, one payload',
  cases: () => payloads,
  expected: canonical,
  contenders: {
    async digwell() {
      const { fingerprint } = await import('digwell');
      return (payload) => whole(fingerprint(payload));
    },
    async 'safe-stable-stringify'() {
      const { stringify } = await import('safe-stable-stringify');
      return (payload) => whole(stringify(payload));
    },
    canonicalize: () => (payload) => whole(canonical(payload)),
  },
});

export const digest = race<Tree>({
  title: '`digest`, one payload',
  cases: () => payloads,
  expected: (payload) => sha256(canonical(payload)),
  contenders: {
    async digwell() {
      const { digest } = await import('digwell');
      return (payload) => digest(payload);
    },
    async 'safe-stable-stringify with @noble/hashes'() {
      const { stringify } = await import('safe-stable-stringify');
      const { sha256 } = await import('@noble/hashes/sha2.js');
      const { bytesToHex, utf8ToBytes } = await import('@noble/hashes/utils.js');
      return (payload) => bytesToHex(sha256(utf8ToBytes(stringify(payload))));
    },
    async [`${floor}safe-stable-stringify with node:crypto`]() {
      const { stringify } = await import('safe-stable-stringify');
      return (payload) => sha256(stringify(payload));
    },
  },
});
