import { transformSync } from 'esbuild';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { root } from '../../scripts/root.js';

const read = (file: string) => readFileSync(join(root, file), 'utf8');

/** Serves page.ts and the built package, unbundled, under a policy that forbids eval. */
export async function serve() {
  const nonce = randomUUID();
  const imports = { digwell: '/digwell.js', '@noble/hashes/': '/hashes/' };
  const hashes = 'node_modules/@noble/hashes';
  const files = new Map([
    [
      '/',
      `<!doctype html>
      <link rel="icon" href="data:,">
      <script type="importmap" nonce="${nonce}">${JSON.stringify({ imports })}</script>
      <script type="module" src="/page.js"></script>`,
    ],
    ['/page.js', transformSync(read('test/browser/page.ts'), { loader: 'ts' }).code],
    ['/digwell.js', read('dist/index.js')],
  ]);
  for (const name of readdirSync(join(root, hashes))) {
    if (name.endsWith('.js')) files.set(`/hashes/${name}`, read(join(hashes, name)));
  }

  const server = createServer(({ url = '/' }, response) => {
    response.writeHead(files.has(url) ? 200 : 404, {
      'content-type': `${url === '/' ? 'text/html' : 'text/javascript'}; charset=utf-8`,
      'content-security-policy': `default-src 'none'; img-src data:; script-src 'self' 'nonce-${nonce}'`,
    });
    response.end(files.get(url));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return { server, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/` };
}
