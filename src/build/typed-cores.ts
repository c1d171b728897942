// The cores of the typed heap. They are linked here, once, so that the heap loads no part of the link pass. They go into
// a JavaScript module, which every host and bundler can load in the same way.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { INITIAL_PAGES } from '../core/api/typed/layout.js';
import { COLLECTORS, type Collector } from '../link/collectors.js';
import { Core } from '../link/core.js';
import { bindReachable } from '../link/merge.js';
import { coreImport } from '../link/supply.js';
import { encode } from '../wasm/encode.js';
import { type Func, replaceFunctions } from '../wasm/module.js';
import { compileCore } from './core.js';

/** No state lies near address 0, which is null. */
const STATE = 4096;

async function buildTypedCore(collector: Collector): Promise<Uint8Array> {
  const core = new Core(
    await compileCore({
      entries: ['api/typed/index'],
      bindings: {
        embedder: 'api/typed/embedder',
        collector: `collectors/${collector}/index`,
        features: `collectors/${collector}/features`,
      },
      isForSpeed: true,
    }),
  );
  const { module } = core;
  core.moveTo(STATE);
  module.memories[0].initial = INITIAL_PAGES;
  module.tables = [];
  replaceFunctions(module, new Map([[coreImport(core, 'extendMemory') as Func, core.function('extendAhead')]]));
  bindReachable(module, core, [], { heapFloor: 0, reservedCards: 0 });
  module.globals = module.globals.filter((global) => !global.import);
  module.exports = module.exports.filter(({ kind }) => kind === 'function');
  return encode(module);
}

/** Writes the module that src/heap/binaries.d.ts declares. */
export async function buildTypedCores(root: string): Promise<void> {
  const binaries: Record<string, string> = {};
  for (const collector of COLLECTORS) {
    binaries[collector] = Buffer.from(await buildTypedCore(collector)).toString('base64');
  }
  writeFileSync(join(root, 'dist/heap/binaries.js'), `export const BINARIES = ${JSON.stringify(binaries, null, 2)};\n`);
}
