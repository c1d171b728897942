// The functions that the core imports: WASI's, and those that only the link pass can write.

import { InputError } from '../errors.js';
import { WASI } from '../host/linked.js';
import { call, globalGet, i32, instruction, wordOf, wordsIn } from '../wasm/instructions.js';
import {
  exportedFunction,
  type Func,
  type Global,
  I32,
  type Instruction,
  type Module,
  replaceFunctions,
  signature,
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

/** These imports of Emscripten's only call a function of the program, and catch what it throws. */
export const isTrampoline = (func: Func): boolean => func.import?.name.startsWith('invoke_') ?? false;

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

export function emscriptenSbrk(module: Module): Func {
  const sbrk = exportedFunction(module, 'sbrk') ?? module.functions.find(({ name }) => name === 'sbrk');
  if (sbrk?.type !== signature([I32], [I32]))
    throw new InputError(`cannot find Emscripten's sbrk. Add -Wl,--export=sbrk. ${USE_FLAGS}`);
  return sbrk;
}

/** Emscripten's malloc takes all memory for its own, so there the collector asks it for megablocks. */
function memorySource(module: Module, core: Core): Func {
  return isEmscripten(module) ? emscriptenSbrk(module) : core.function('growMemory');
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
      ...wordOf(globalGet(global), global.type, index),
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
