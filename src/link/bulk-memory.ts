// Sends a program's copies and fills to core/system/bulk.ts, which is quicker than the engine for short ones.

import { call, instruction, localGet } from '../wasm/instructions.js';
import type { Func, Module } from '../wasm/module.js';
import { Op } from '../wasm/opcodes.js';
import type { Core } from './core.js';
import { define } from './supply.js';

const REPLACEMENTS = { copyBytes: Op.memoryCopy, fillBytes: Op.memoryFill };

/** The functions that `shortenBulkMemory` may call. */
export function bulkFunctions(core: Core): Map<number, Func> {
  return new Map(Object.entries(REPLACEMENTS).map(([name, op]) => [op, core.function(name)]));
}

export function shortenBulkMemory(functions: readonly Func[], core: Core): void {
  const replacements = bulkFunctions(core);
  for (const func of functions) {
    func.body = func.body.map((next) => (replacements.has(next.op) ? call(replacements.get(next.op) as Func) : next));
  }
}

/** Emscripten's `memcpy` has JavaScript make long copies, where no barrier would see them. */
export function copyInWasm(module: Module): void {
  const copy = module.functions.find((func) => func.import?.name === 'emscripten_memcpy_big');
  if (!copy) return;
  const result = copy.type.results.length ? [localGet(0)] : [];
  define(copy, [localGet(0), localGet(1), localGet(2), instruction(Op.memoryCopy), ...result]);
}
