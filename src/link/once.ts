// Each thread instantiates a module anew, and would write its data over a shared memory that is in use.

import { call, constantValue, i32, instruction, load, plain, store, VOID, when } from '../wasm/instructions.js';
import { addFunction, type Func, I32, type Module } from '../wasm/module.js';
import { Op } from '../wasm/opcodes.js';

/**
 * Makes every active data segment passive. Returns a function that writes them and calls `start`, unless the word at
 * `flag` says that this has been done. The first instance must be made before any other.
 */
export function initializeOnce(module: Module, flag: number, start: Func | undefined): Func {
  const writes = module.data.flatMap((segment, index) => {
    const address = constantValue(segment.offset);
    if (address === undefined) return [];
    segment.offset = undefined;
    return [i32(address), i32(0), i32(segment.bytes.length), instruction(Op.memoryInit, index)];
  });
  const first = [...writes, ...(start ? [call(start)] : []), i32(flag), i32(1), store(I32, 0)];
  return addFunction(module, 'ecru:initializeOnce', VOID, [i32(flag), load(0), ...plain(Op.i32Eqz), ...when(first)]);
}
