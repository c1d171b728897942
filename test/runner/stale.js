// Whether dist/ is older than what it is built from.

import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** The prelude is not among them, because the compiler reads it from its source. */
const SOURCE_FOLDERS = ['src', 'shims', 'include'];
const SETTINGS = ['tsconfig.json', 'package-lock.json'];

/** Something from each stage of the build, so that a build that stopped halfway does not count. */
const PRODUCTS = ['dist/cli/main.js', 'dist/prebuilt/cores.tar.br', 'dist/cli/main.cjs', 'dist/lib/libgc.a'];

export function isStale(root) {
  const changed = (path) => statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const inside = (folder) => readdirSync(join(root, folder), { recursive: true }).map((name) => join(folder, name));
  // A folder's own time shows that a file has left it.
  const sources = [...SETTINGS, ...SOURCE_FOLDERS, ...SOURCE_FOLDERS.flatMap(inside)];
  const archives = readdirSync(join(root, 'shims')).map((name) => `dist/lib/lib${name}.a`);
  return Math.max(...sources.map(changed)) > Math.min(...[...PRODUCTS, ...archives].map(changed));
}
