// Modules for `ecru run --report`, which rewrites them to note where they allocate.

import { workerData } from 'node:worker_threads';
import { loadProgram } from '../../../dist/host/program.js';
import { prepare } from '../../../dist/inspect/run.js';
import { changeModule } from '../modules.js';

export const make = (random) => changeModule(random, random.pick(workerData.samples));

export function use(input) {
  const { bytes } = prepare(input, loadProgram(input), { report: '' });
  if (bytes) new WebAssembly.Module(bytes);
}

export { isClear } from '../modules.js';
