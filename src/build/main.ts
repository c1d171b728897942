// Builds all that is not plain TypeScript: the core, and the archives that programs link with.

import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { COLLECTORS, THREADED_COLLECTORS } from '../link/collectors.js';
import { Core } from '../link/core.js';
import { compileCore } from './core.js';
import { bundleLauncher } from './launcher.js';
import { buildLibraries } from './libraries.js';
import { bundleReport } from './report.js';
import { buildStgRuntime } from './stg.js';
import { buildTypedCores } from './typed-cores.js';

const root = fileURLToPath(new URL('../..', import.meta.url));

mkdirSync(join(root, 'dist/core'), { recursive: true });
for (const collector of COLLECTORS) {
  for (const isShared of THREADED_COLLECTORS.includes(collector) ? [false, true] : [false]) {
    const core = await compileCore({
      entries: ['api/c/index', 'api/cord/index', ...(isShared ? ['api/c/threads/index'] : [])],
      bindings: {
        embedder: 'api/c/embedder',
        mutators: 'api/c/threads/hooks',
        collector: `collectors/${collector}/index`,
        features: `collectors/${collector}/features`,
      },
      isShared,
    });
    writeFileSync(join(root, `dist/core/${collector}${isShared ? '-threads' : ''}.wasm`), core);
  }
}
await buildStgRuntime(root);
await buildTypedCores(root);
bundleLauncher(root);
bundleReport(root);
if (!process.argv.includes('--core-only')) buildLibraries(Core.load(COLLECTORS[0]), root);
