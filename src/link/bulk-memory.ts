// Sends a program's copies and fills to core/system/bulk.ts, which is quicker than the engine for short ones.

import { call } from '../wasm/instructions.js';
import type { Func } from '../wasm/module.js';
import { Op } from '../wasm/opcodes.js';
import type { Core } from './core.js';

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
