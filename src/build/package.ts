// Makes dist ready to be packed. Without its optional dependencies, an install is to take under 3 MB of disk.

import { readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { bundleModules } from './bundle.js';
import { filesIn } from './files.js';
import { bundleLauncher } from './launcher.js';

const RELATIVE_IMPORT = /(?:from |import\(?) ?['"](\.[^'"]+)\.js['"]/g;

/** The modules that package.json exports, as paths from dist. */
function publicModules(root: string): string[] {
  const { exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  return Object.values<{ default?: string }>(exports).flatMap((entry) =>
    entry.default ? [posix.relative('dist', entry.default)] : [],
  );
}

/** The declarations of those modules, and all that they import. */
function declarationsOf(dist: string, modules: string[]): Set<string> {
  const found = new Set(modules.map((name) => name.replace(/\.js$/, '.d.ts')));
  for (const name of found) {
    for (const [, path] of readFileSync(join(dist, name), 'utf8').matchAll(RELATIVE_IMPORT)) {
      found.add(posix.join(posix.dirname(name), `${path}.d.ts`));
    }
  }
  return found;
}

export async function preparePackage(root: string): Promise<void> {
  const dist = join(root, 'dist');
  const exported = publicModules(root);
  const bundled = await bundleModules(root, [...exported, ...bundleLauncher(root)]);
  // The rest of what tsc wrote is for the build and the tests.
  const needed = new Set([...bundled, ...declarationsOf(dist, exported)]);
  const unneeded = filesIn(join(root, 'src'))
    .filter((name) => name.endsWith('.ts'))
    .flatMap((name) => ['.js', '.d.ts'].map((suffix) => name.replace(/(\.d)?\.ts$/, suffix)))
    .filter((name) => !needed.has(name));
  writeFileSync(join(dist, '.npmignore'), unneeded.map((name) => `/${name}\n`).join(''));
}
