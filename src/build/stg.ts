// Builds the runtime that compiled STG is linked with.

import { compileCore } from './core.js';

async function buildRuntime(isParallel: boolean): Promise<[string, Uint8Array]> {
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
  return [isParallel ? 'stg-parallel.wasm' : 'stg.wasm', core];
}

/** Each one's name and bytes. */
export async function buildStgRuntimes(): Promise<[string, Uint8Array][]> {
  return [await buildRuntime(false), await buildRuntime(true)];
}
