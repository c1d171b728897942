// What `ecru run app.wasm` needs, as one CommonJS file. Node loads that 10 ms sooner than a few ES modules.

import { join } from 'node:path';
import { buildSync } from 'esbuild';

export function bundleLauncher(root: string): void {
  buildSync({
    entryPoints: [join(root, 'dist/cli/main.js')],
    outfile: join(root, 'dist/cli/main.cjs'),
    bundle: true,
    platform: 'node',
    // Every other command is imported when it is needed, from the usual modules.
    external: ['./program.js', './inspect.js', '../cc/index.js', '../stg/files.js'],
    define: { 'import.meta.url': 'moduleUrl' },
    banner: { js: "'use strict';\nconst moduleUrl = require('node:url').pathToFileURL(__filename).href;" },
  });
}
