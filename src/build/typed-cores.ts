// The cores of the typed heap. They are linked here, once, so that the heap loads no part of the link pass. They go into
// a JavaScript module, which every host and bundler can load in the same way.

import { createHash } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { INITIAL_PAGES } from '../core/api/typed/layout.js';
import { COLLECTORS, type Collector, THREADED_COLLECTORS } from '../link/collectors.js';
import { Core } from '../link/core.js';
import { bindReachable } from '../link/merge.js';
import { initializeOnce } from '../link/once.js';
import { coreImport } from '../link/supply.js';
import { encode } from '../wasm/encode.js';
import { type Func, replaceFunctions } from '../wasm/module.js';
import { compileCore } from './core.js';

/** No state lies near address 0, which is null. */
const STATE = 4096;

async function buildTypedCore(collector: Collector, isShared: boolean): Promise<Uint8Array> {
  const folder = isShared ? 'api/typed/shared' : 'api/typed';
  const core = new Core(
    await compileCore({
      entries: [`${folder}/index`],
      bindings: {
        embedder: `${folder}/embedder`,
        ...(isShared && { mutators: `${folder}/liveness` }),
        collector: `collectors/${collector}/index`,
        features: `collectors/${collector}/features`,
      },
      isForSpeed: true,
      isShared,
    }),
  );
  const { module } = core;
  core.moveTo(STATE);
  module.memories[0].initial = INITIAL_PAGES;
  module.tables = [];
  const extend = core.function(isShared ? 'extendWithin' : 'extendAhead');
  replaceFunctions(module, new Map([[coreImport(core, 'extendMemory') as Func, extend]]));
  bindReachable(module, core, [], { heapFloor: 0, reservedCards: 0 });
  if (isShared) module.start = initializeOnce(module, core.address('initializedWord'), module.start);
  // No tool reads a typed core's names, and they are a good part of its size.
  for (const func of module.functions) func.name = undefined;
  module.globals = module.globals.filter((global) => !global.import);
  module.exports = module.exports.filter(({ kind }) => kind === 'function');
  return encode(module);
}

/** Writes the modules that src/heap/binaries.d.ts and src/heap/shared/binaries.d.ts declare. */
export async function buildTypedCores(root: string): Promise<void> {
  const write = (file: string, constants: Record<string, unknown>): void => {
    const lines = Object.entries(constants).map(
      ([name, value]) => `export const ${name} = ${JSON.stringify(value)};\n`,
    );
    writeFileSync(join(root, 'dist/heap', file), lines.join(''));
  };
  const plain: Record<string, string> = {};
  const shared: Record<string, string> = {};
  const digest = createHash('sha256');
  for (const collector of COLLECTORS) {
    plain[collector] = Buffer.from(await buildTypedCore(collector, false)).toString('base64');
  }
  for (const collector of THREADED_COLLECTORS) {
    const core = await buildTypedCore(collector, true);
    shared[collector] = gzipSync(core, { level: 9 }).toString('base64');
    digest.update(core);
  }
  mkdirSync(join(root, 'dist/heap/shared'), { recursive: true });
  write('binaries.js', { BINARIES: plain });
  write('shared/binaries.js', { BINARIES: shared, BUILD: digest.digest('hex').slice(0, 16) });
}
