// What wasi-threads asks of a module with several capabilities.

import { initializeOnce } from '../../link/once.js';
import { coreImport, define } from '../../link/supply.js';
import { call, instruction, VOID, when } from '../../wasm/instructions.js';
import { op } from '../../wasm/mnemonics.js';
import { addFunction, type Func, PAGE_BYTES } from '../../wasm/module.js';
import { Op } from '../../wasm/opcodes.js';
import type { Unit } from '../lower/unit.js';

export function offerThreads({ module, runtime, program }: Unit): void {
  const wakeHost = coreImport(runtime.core, 'wakeHost') as Func;
  if (program.isHosted) wakeHost.import = { module: 'ecru', name: 'wakeHost' };
  else define(wakeHost, []);
  (coreImport(runtime.core, 'spawnThread') as Func).import = { module: 'wasi', name: 'thread-spawn' };
  module.exports.push({ name: 'wasi_thread_start', kind: 'function', func: runtime.core.function('startWorker') });
}

/** For a module that has all its data. The host may give it a memory of any length, and its first instance grows that. */
export function shareMemory({ module, runtime }: Unit): void {
  const [{ initial }] = module.memories;
  const lacking = op('i32.sub', initial, [instruction(Op.memorySize)]);
  const grow = when(op('drop', [...lacking, instruction(Op.memoryGrow)]));
  const initialize = initializeOnce(module, runtime.address('isInitialized'), module.start);
  module.start = addFunction(module, 'ecru:start', VOID, [...op('i32.gt_s', lacking, 0), ...grow, call(initialize)]);
  const maximum = 2 ** 32 / PAGE_BYTES;
  module.memories = [{ initial: 0, maximum, shared: true, import: { module: 'env', name: 'memory' } }];
}
