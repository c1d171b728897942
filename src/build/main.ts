// Builds all that is not plain TypeScript: the core, and the archives that programs link with.

import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Core } from '../link/core.js';
import { compileCore } from './core.js';
import { bundleLauncher } from './launcher.js';
import { buildLibraries } from './libraries.js';

const root = fileURLToPath(new URL('../..', import.meta.url));

const core = await compileCore({
  entries: ['api/c/index', 'api/cord/index'],
  bindings: { embedder: 'api/c/embedder', collector: 'collectors/mark-sweep/index' },
});
mkdirSync(join(root, 'dist/core'), { recursive: true });
writeFileSync(join(root, 'dist/core/mark-sweep.wasm'), core);
bundleLauncher(root);
if (!process.argv.includes('--core-only')) buildLibraries(new Core(core), root);
