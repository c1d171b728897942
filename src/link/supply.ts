// The functions that the core imports: WASI's, and those that only the link pass can write.

import { InputError } from '../errors.js';
import { WASI } from '../host/linked.js';
import { call, globalGet, i32, instruction, plain, wordsIn } from '../wasm/instructions.js';
import {
  exportedFunction,
  F32,
  F64,
  type Func,
  type Global,
  I32,
  type Instruction,
  type Module,
  replaceFunctions,
  signature,
  V128,
} from '../wasm/module.js';
import { Op } from '../wasm/opcodes.js';
import type { Core } from './core.js';
import { USE_FLAGS } from './layout.js';
import type { Stacks } from './spill/spill-stack.js';

const ENOSYS = 52;

/** Emscripten's output comes with JavaScript that supplies exactly its imports, and manages its memory. */
export function isEmscripten(module: Module): boolean {
  return (
    module.exports.some(({ name }) => /^(stackSave|_?emscripten_stack_\w+)$/.test(name)) ||
    module.functions.some((func) => func.import?.module === 'env' && /^_?emscripten_/.test(func.import.name))
  );
}

export function define(func: Func, body: Instruction[]): void {
  func.import = undefined;
  func.body = body;
}

export function coreImport(core: Core, name: string): Func | undefined {
  return core.module.functions.find((func) => func.import?.name === name);
}

/** Shares the program's WASI imports. Others are added only if its host is sure to have them, and else fail. */
function supplyWasi(module: Module, core: Core, isLibrary: boolean): void {
  const own = module.functions.filter((func) => func.import?.module === WASI);
  const isForWasi = isLibrary || own.length > 0 || exportedFunction(module, '_start') !== undefined;
  const hasAllOfWasi = isForWasi && !isEmscripten(module);
  const shared = new Map<Func, Func>();
  for (const func of core.module.functions.filter((candidate) => candidate.import?.module === 'wasi')) {
    const name = func.import?.name as string;
    const existing = own.find((candidate) => candidate.import?.name === name && candidate.type === func.type);
    if (existing) shared.set(func, existing);
    else if (hasAllOfWasi) func.import = { module: WASI, name };
    else define(func, func.type.results.length ? [i32(ENOSYS)] : []);
  }
  replaceFunctions(module, shared);
}

function wordOf(global: Global, index: number): Instruction[] {
  const read = globalGet(global);
  if (global.type === V128) return [read, instruction(Op.i32x4ExtractLane, 0, 0, undefined, [index])];
  if (wordsIn(global.type) === 1) return global.type === F32 ? [read, ...plain(Op.i32ReinterpretF32)] : [read];
  const bits = global.type === F64 ? [read, ...plain(Op.i64ReinterpretF64)] : [read];
  return [...bits, i32(32 * index), ...plain(Op.i64ExtendI32U, Op.i64Rotl, Op.i32WrapI64)];
}

/** Emscripten's malloc takes all memory for its own, so there the collector asks it for megablocks. */
function memorySource(module: Module, core: Core): Func {
  if (!isEmscripten(module)) return core.function('growMemory');
  const sbrk = exportedFunction(module, 'sbrk') ?? module.functions.find(({ name }) => name === 'sbrk');
  if (sbrk?.type !== signature([I32], [I32]))
    throw new InputError(`cannot find Emscripten's sbrk. Add -Wl,--export=sbrk. ${USE_FLAGS}`);
  return sbrk;
}

/** `roots` are the program's mutable globals. */
export function supplyImports(
  module: Module,
  core: Core,
  stacks: Stacks,
  roots: readonly Global[],
  isLibrary: boolean,
): void {
  const markGlobal = (global: Global): Instruction[] =>
    Array.from({ length: wordsIn(global.type) }, (_, index) => [
      ...wordOf(global, index),
      call(core.function('markGlobal')),
    ]).flat();
  const bodies: Record<string, () => Instruction[]> = {
    stackPointer: () => [globalGet(stacks.stackPointer)],
    spillTop: () => [globalGet(stacks.spillTop)],
    markGlobals: () => roots.flatMap(markGlobal),
    extendMemory: () => [instruction(Op.localGet, 0), call(memorySource(module, core))],
  };
  for (const [name, body] of Object.entries(bodies)) {
    const func = coreImport(core, name);
    if (func) define(func, body());
  }
  supplyWasi(module, core, isLibrary);
}
