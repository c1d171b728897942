// Builds the runtime that compiled STG is linked with.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileCore } from './core.js';

async function buildRuntime(path: string, isParallel: boolean): Promise<void> {
  const core = await compileCore({
    entries: ['api/stg/index', ...(isParallel ? ['api/stg/parallel'] : [])],
    // The runtime collects its young space itself, and has the core collect the old generation.
    bindings: {
      embedder: 'api/stg/embedder',
      collector: 'collectors/mark-sweep/index',
      features: 'collectors/mark-sweep/features',
      capabilities: `api/stg/capabilities/${isParallel ? 'several' : 'one'}`,
      mutators: 'api/stg/capabilities/all',
      // Capabilities share the core's handshake. They allocate old objects under one lock, which must be no safepoint.
      threads: 'threads/off',
    },
    isForSpeed: true,
    isShared: isParallel,
  });
  writeFileSync(path, core);
}

export async function buildStgRuntime(root: string): Promise<void> {
  await buildRuntime(join(root, 'dist/core/stg.wasm'), false);
  await buildRuntime(join(root, 'dist/core/stg-parallel.wasm'), true);
}
