// Code that says whether a word is an address in the collector's part of memory.

import { i32, instruction, plain } from '../wasm/instructions.js';
import type { Instruction } from '../wasm/module.js';
import { Op } from '../wasm/opcodes.js';
import type { Core } from './core.js';

export function isInHeap(core: Core, word: Instruction[]): Instruction[] {
  const megablock = [...word, i32(core.constant('megablockShift')), ...plain(Op.i32ShrU)];
  return [...megablock, instruction(Op.i32Load8U, core.address('heapMegablocks'))];
}

/** The same for any lane of a vector, which `get` reads. It may also be true of what lies between two megablocks. */
export function isAnyNearHeap(core: Core, get: () => Instruction): Instruction[] {
  const bound = (name: string): Instruction[] => [
    get(),
    i32(0),
    instruction(Op.v128Load32Splat, core.address(name), 2),
  ];
  return [
    ...[...bound('leastAddress'), ...plain(Op.i32x4GeU), ...bound('greatestAddress'), ...plain(Op.i32x4LtU)],
    ...plain(Op.v128And, Op.v128AnyTrue),
  ];
}
