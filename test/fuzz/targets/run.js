// Modules for `ecru run`.

import assert from 'node:assert/strict';
import { workerData } from 'node:worker_threads';
import { hasCapabilities } from '../../../dist/host/linked.js';
import { loadProgram, runOnThisThread } from '../../../dist/host/program.js';
import { changeModule, hollow } from '../modules.js';

const SAMPLES = workerData.samples.map(hollow);

export const make = (random) => changeModule(random, random.pick(SAMPLES));

export function use(input) {
  const module = loadProgram(input);
  if (hasCapabilities(module)) return;
  const { status, trap } = runOnThisThread(module, {});
  assert.ok(trap || status === 0);
}

export { isClear } from '../modules.js';
