// Sends the program's `sbrk` to core/blocks/sbrk.ts, so that malloc and the collector share what either has in reserve.
//
// Some versions of wasi-libc's malloc, when first called, claim everything from the end of static data to the end
// of memory, the collector's megablocks included. So `sbrk` is also told that memory ends where it last left it.

import { call } from '../wasm/instructions.js';
import type { Func, Instruction, Module } from '../wasm/module.js';
import { Op } from '../wasm/opcodes.js';
import type { Core } from './core.js';
import { emscriptenSbrk, isEmscripten } from './supply.js';

/** `sbrk`, inlined or not, asks for the size of memory, and takes its new pages from where `memory.grow` says. */
function containsSbrk({ body }: Func): boolean {
  return (
    body.some(({ op }) => op === Op.memorySize) &&
    body.some(({ op }, position) => op === Op.memoryGrow && body[position + 1]?.op === Op.localTee)
  );
}

function replaceByCalls(functions: Func[], calleeFor: (old: Instruction) => Func | undefined): void {
  for (const func of functions) {
    func.body = func.body.map((old) => {
      const callee = calleeFor(old);
      return callee ? call(callee) : old;
    });
  }
}

/** Must come before the core is merged. */
export function redirectSbrk(module: Module, core: Core): void {
  const [memory] = module.memories;
  // The core's reserves are under the heap lock, which malloc must not wait for while it holds its own.
  if (memory.shared) return;
  if (isEmscripten(module)) {
    const [sbrk, standIn] = [emscriptenSbrk(module), core.function('sbrkOrSpare')];
    replaceByCalls(module.functions, ({ op, ref }) => (op === Op.call && ref === sbrk ? standIn : undefined));
  } else if (!memory.import) {
    const standIns = new Map<number, Func>([
      [Op.memorySize, core.function('endOfSbrk')],
      [Op.memoryGrow, core.function('growForSbrk')],
    ]);
    replaceByCalls(module.functions.filter(containsSbrk), ({ op }) => standIns.get(op));
  }
}
