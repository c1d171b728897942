// Modules for `ecru link`.

import assert from 'node:assert/strict';
import { workerData } from 'node:worker_threads';
import { COLLECTORS } from '../../../dist/link/collectors.js';
import { link } from '../../../dist/link/index.js';
import { changeModule } from '../modules.js';

export const make = (random) => changeModule(random, random.pick(workerData.samples));

export function use(input, random) {
  assert.ok(
    WebAssembly.validate(link(input, { collector: random.pick(COLLECTORS), redirectMalloc: !random.below(6) })),
  );
}

/** An engine that refuses the output has found a fault of ours. */
export const isClear = ({ name, message }) => name === 'InputError' && !/\n|with the collector added/.test(message);
