// What `ecru run app.wasm` needs, as one CommonJS file. Node loads that 10 ms sooner than a few ES modules.

import { join, posix } from 'node:path';
import { buildSync } from 'esbuild';

/** Returns the modules that it loads when it needs them, as paths from dist. */
export function bundleLauncher(root: string): string[] {
  const { metafile } = buildSync({
    entryPoints: [join(root, 'src/cli/main.ts')],
    outfile: join(root, 'dist/cli/main.cjs'),
    bundle: true,
    platform: 'node',
    target: 'es2023',
    metafile: true,
    // Every other command is imported when it is needed, from the usual modules.
    external: ['./program.js', './inspect.js', '../cc/index.js', '../stg/files.js'],
    define: { 'import.meta.url': 'moduleUrl' },
    banner: { js: "'use strict';\nconst moduleUrl = require('node:url').pathToFileURL(__filename).href;" },
  });
  return Object.values(metafile.outputs)
    .flatMap(({ imports }) => imports)
    .filter(({ path }) => path.startsWith('.'))
    .map(({ path }) => posix.join('cli', path));
}
