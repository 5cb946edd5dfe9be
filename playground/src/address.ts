// Code in the fragment of an address, which browsers never send to the host. It is deflated, and
// the checksum of that format tells a link that was cut short from a whole one.

const prefix = '#code=';

const through = (content: BlobPart, stream: GenericTransformStream) =>
  new Response(new Blob([content]).stream().pipeThrough(stream));

export async function toFragment(code: string) {
  const bytes = new Uint8Array(await through(code, new CompressionStream('deflate')).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return prefix + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** The code, or `undefined` if the fragment has none. Rejects if it is damaged. */
export async function fromFragment(fragment: string) {
  if (!fragment.startsWith(prefix)) return undefined;
  const base64 = fragment.slice(prefix.length).replaceAll('-', '+').replaceAll('_', '/');
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  return through(bytes, new DecompressionStream('deflate')).text();
}
