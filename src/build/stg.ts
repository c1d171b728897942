// Builds the runtime that compiled STG is linked with.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileCore } from './core.js';

export async function buildStgRuntime(root: string): Promise<void> {
  const core = await compileCore({
    entries: ['api/stg/index'],
    // The runtime collects its young space itself, and has the core collect the old generation.
    bindings: {
      embedder: 'api/stg/embedder',
      collector: 'collectors/mark-sweep/index',
      features: 'collectors/mark-sweep/features',
    },
    isForSpeed: true,
  });
  writeFileSync(join(root, 'dist/core/stg.wasm'), core);
}
