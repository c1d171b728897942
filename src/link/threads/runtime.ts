// The parts of Emscripten's threads that the link pass builds on.

import { InputError } from '../../errors.js';
import { constantValue } from '../../wasm/instructions.js';
import { exportedFunction, exportedGlobal, type Func, type Global, type Module } from '../../wasm/module.js';
import { Op } from '../../wasm/opcodes.js';
import { closure, functionsIn } from '../../wasm/prune.js';

const EXPORTS = {
  self: 'pthread_self',
  create: 'emscripten_builtin_pthread_create',
  init: '_emscripten_thread_init',
  setStackLimits: 'emscripten_stack_set_limits',
  initTls: 'emscripten_tls_init',
  exit: '_emscripten_thread_exit',
  freeData: '_emscripten_thread_free_data',
  crashed: '_emscripten_thread_crashed',
  serveQueue: 'emscripten_main_thread_process_queued_calls',
  sbrk: 'sbrk',
} as const;

export interface Runtime extends Record<keyof typeof EXPORTS, Func> {
  /** The global that holds `pthread_self()`. */
  threadPointer: Global;
  tlsBytes: number;
  /** Where a `pthread_t` points to its thread-specific values; 0 in a program that sets none. */
  keysOffset: number;
}

export const unknownRuntime = (missing: string): InputError =>
  new InputError(
    `it has threads, but no ${missing}. Build it with Emscripten 3.1.6, -pthread and the flags that ` +
      '`ecru flags --link --emscripten` prints.',
  );

export const calledFrom = (func: Func): Set<Func> => closure([func], ({ body }) => functionsIn(body));

/** The array of values is the first field that `pthread_setspecific` reads. */
function findKeysOffset(module: Module): number {
  const setter = exportedFunction(module, 'pthread_setspecific');
  if (!setter) return 0;
  const offset = setter.body.find(({ op }) => op === Op.i32Load)?.a;
  if (!offset) throw unknownRuntime('pthread_setspecific that ecru knows');
  return offset;
}

export function findRuntime(module: Module): Runtime {
  const entries = Object.entries(EXPORTS).map(([key, name]) => {
    const func = exportedFunction(module, name);
    if (!func) throw unknownRuntime(`export ${name}`);
    return [key, func];
  });
  const functions = Object.fromEntries(entries) as Record<keyof typeof EXPORTS, Func>;
  const tlsBytes = constantValue(exportedGlobal(module, '__tls_size')?.init);
  if (tlsBytes === undefined) throw unknownRuntime('export __tls_size');
  const read = [...calledFrom(functions.self)].flatMap(({ body }) => body).find(({ op }) => op === Op.globalGet);
  if (!read) throw unknownRuntime('pthread_self that ecru knows');
  return { ...functions, threadPointer: read.ref as Global, tlsBytes, keysOffset: findKeysOffset(module) };
}
