import { utf8ToBytes } from '@noble/hashes/utils.js';

/** The UTF-8 bytes of a text that has no lone surrogate. */
export function utf8Of(text: string): Uint8Array {
  if ((globalThis as { TextEncoder?: unknown }).TextEncoder) return utf8ToBytes(text);
  // Jest's jsdom has none. A URI escapes a character by its UTF-8 bytes, one `%xx` for each.
  const bytes = text.replace(/[^\0-\x7f]+/g, (run) =>
    encodeURIComponent(run).replace(/%(..)/g, (_, hex: string) =>
      String.fromCharCode(parseInt(hex, 16)),
    ),
  );
  return Uint8Array.from(bytes, (byte) => byte.charCodeAt(0));
}
