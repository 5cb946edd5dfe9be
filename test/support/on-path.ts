import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The program on PATH. It is looked for under the name of its Debian package, then under `alias`. */
export function findOnPath(name: string, alias: string) {
  const found = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => [join(folder, name), join(folder, alias)])
    .find(existsSync);
  if (!found) throw new Error(`No ${name} or ${alias} on PATH. On Debian: apt-get install ${name}`);
  return found;
}
