// Modules for `ecru/host`.

import { workerData } from 'node:worker_threads';
import { load, loadC, ProgramError } from 'ecru/host';
import { changeModule, hollow } from '../modules.js';

const SAMPLES = workerData.samples.map(hollow);
const imports = new Proxy({}, { get: () => () => 0 });

export const make = (random) => changeModule(random, random.pick(SAMPLES));

export async function use(input) {
  const program = await (Buffer.from(input).includes('ecru:interface') ? load : loadC)(input, { imports });
  program.shutDown();
}

const ENGINE_ERRORS = [WebAssembly.CompileError, WebAssembly.LinkError, WebAssembly.RuntimeError];

export const isClear = (error) =>
  [ProgramError, ...ENGINE_ERRORS].some((kind) => error instanceof kind) ||
  (error instanceof TypeError && /^(this module|`imports` has no|WebAssembly\.)/.test(error.message));
