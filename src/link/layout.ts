// Where a program keeps its stack and its static data, and where the collector's state goes.

import { InputError } from '../errors.js';
import { constantValue, i32 } from '../wasm/instructions.js';
import { exportedGlobal, type Global, I32, type Module, PAGE_BYTES } from '../wasm/module.js';
import { Op } from '../wasm/opcodes.js';

export const STATE_SYMBOL = '__ecru_state';

/** Twice a native thread's usual 8 MiB, because spill frames share it with the program's own. */
export const STACK_BYTES = 16 * 2 ** 20;

/** The lowest bytes of a stack stay as they are: null points at them, or Emscripten keeps a check value there. */
export const STACK_MARGIN = 16;

export const USE_FLAGS = 'Link with the flags that `ecru flags --link` prints.';

export interface Layout {
  stackPointer: Global;
  stackLow: number;
  stackHigh: number;
  dataStart: number;
  dataEnd: number;
  state: number;
}

/** Without its name, the stack pointer is the only global that the code lowers and that starts out aligned. */
function guessStackPointer(module: Module): Global | undefined {
  const lowered = new Set<Global>();
  for (const { body } of module.functions) {
    for (const [position, { op, ref }] of body.entries()) {
      if (op !== Op.globalGet) continue;
      // At -O0 the value passes through a few locals first.
      const [size, operator] = body
        .slice(position + 1, position + 8)
        .filter((next) => next.op < Op.localGet || next.op > Op.localTee);
      const lowers =
        size?.op === Op.i32Const && size.a % 16 === 0 && operator?.op === (size.a < 0 ? Op.i32Add : Op.i32Sub);
      if (lowers) lowered.add(ref as Global);
    }
  }
  const candidates = [...lowered].filter(({ mutable, init }) => mutable && constantValue(init) && init[0].a % 16 === 0);
  return candidates.length === 1 ? candidates[0] : undefined;
}

function findStackPointer(module: Module): Global {
  const found =
    exportedGlobal(module, '__stack_pointer') ??
    module.globals.find(({ name }) => name === '__stack_pointer') ??
    guessStackPointer(module);
  if (!found?.mutable || found.type !== I32 || !constantValue(found.init)) {
    throw new InputError(`cannot find the stack pointer. ${USE_FLAGS}`);
  }
  return found;
}

/** The read-only part of the static data, or an empty range at its start if the module does not name it. */
export function findConstants(module: Module, { dataStart, dataEnd }: Layout): Record<string, number> {
  const segment = module.data.find(({ name }) => name === '.rodata');
  const constantsStart = constantValue(segment?.offset) ?? -1;
  const constantsEnd = constantsStart + (segment?.bytes.length ?? 0);
  const isKnown = constantsStart >= dataStart && constantsEnd <= dataEnd;
  return isKnown ? { constantsStart, constantsEnd } : { constantsStart: dataStart, constantsEnd: dataStart };
}

/** Adds `bytes` to the end of the initial memory, where malloc does not look, and returns their address. */
export function reserve(module: Module, bytes: number): number {
  const [memory] = module.memories;
  const start = memory.initial * PAGE_BYTES;
  memory.initial += Math.ceil(bytes / PAGE_BYTES);
  if (memory.import || memory.initial > (memory.maximum ?? PAGE_BYTES)) {
    throw new InputError(`the memory has no room for the collector. ${USE_FLAGS}`);
  }
  return start;
}

/** May give the module more initial memory, and a new stack. */
export function findLayout(module: Module, stateBytes: number): Layout {
  const symbol = (name: string): number | undefined => constantValue(exportedGlobal(module, name)?.init);
  const stackPointer = findStackPointer(module);
  const stackHigh = constantValue(stackPointer.init) as number;
  const memoryEnd = module.memories[0].initial * PAGE_BYTES;
  const knownEnd = symbol('__data_end');
  const someData =
    knownEnd ?? module.data.map(({ offset }) => constantValue(offset)).find((start) => start !== undefined);
  const state = symbol(STATE_SYMBOL) ?? reserve(module, stateBytes);
  if (stackHigh >= 2 ** 31) throw new InputError('the stack must end below 2 GiB');

  if (someData !== undefined && someData >= stackHigh) {
    return {
      stackPointer,
      stackLow: STACK_MARGIN,
      stackHigh,
      dataStart: stackHigh,
      dataEnd: knownEnd ?? memoryEnd,
      state,
    };
  }
  const dataStart = symbol('__global_base') ?? 0;
  if (knownEnd !== undefined) {
    const stackLow = Math.ceil(knownEnd / 16) * 16 + STACK_MARGIN;
    return { stackPointer, stackLow, stackHigh, dataStart, dataEnd: knownEnd, state };
  }
  // Nothing shows where zeroed data ends and the stack begins, so all of it counts as data, and the stack moves.
  const stackLow = reserve(module, STACK_BYTES);
  stackPointer.init = [i32(stackLow + STACK_BYTES)];
  const dataEnd = someData === undefined ? memoryEnd : stackHigh;
  return { stackPointer, stackLow, stackHigh: stackLow + STACK_BYTES, dataStart, dataEnd, state };
}
