// The cores that C programs are linked with.

import { COLLECTORS, type Collector, THREADED_COLLECTORS } from '../link/collectors.js';
import { compileCore } from './core.js';

async function buildCore(collector: Collector, isShared: boolean): Promise<[string, Uint8Array]> {
  const core = await compileCore({
    entries: ['api/c/index', 'api/cord/index', isShared ? 'api/c/threads/index' : 'api/c/check/index'],
    bindings: {
      embedder: 'api/c/embedder',
      mutators: 'api/c/threads/hooks',
      checker: isShared ? 'blocks/unchecked' : 'api/c/check/hooks',
      collector: `collectors/${collector}/index`,
      features: `collectors/${collector}/features`,
    },
    isShared,
  });
  return [`${collector}${isShared ? '-threads' : ''}.wasm`, core];
}

/** Each one's name and bytes. */
export async function buildCCores(): Promise<[string, Uint8Array][]> {
  const cores: [string, Uint8Array][] = [];
  for (const collector of COLLECTORS) cores.push(await buildCore(collector, false));
  for (const collector of THREADED_COLLECTORS) cores.push(await buildCore(collector, true));
  return cores;
}
