// What the linker and the link pass do so that the pointers which libc keeps are roots: see shims/gclibc/hold.h.

import { constantValue, i32 } from '../wasm/instructions.js';
import { exportedGlobal, type Module } from '../wasm/module.js';
import type { Core } from './core.js';

/** Its functions replace libc's, and so must come before those, but after any that the program has. */
export const HOLDS_LIBRARY = '-lgclibc';

/** The functions of libc that the library wraps. */
export const HOLDING = ['__ofl_add', '__unlist_locked_file', '__cxa_atexit'];

/** The library's variable that leads to `environ`. */
export const ENVIRONS = '__ecru_environs';

/** Removes that variable's export, and returns its address, or 0 if the module has none. */
export function takeEnvirons(module: Module): number {
  const address = constantValue(exportedGlobal(module, ENVIRONS)?.init);
  module.exports = module.exports.filter(({ name }) => name !== ENVIRONS);
  return address ?? 0;
}

/** Tells the library that malloc is redirected. */
export function disableHolds(module: Module, core: Core): void {
  const flag = core.address('origin') + core.constant('__ecru_malloc_is_collected');
  module.data.push({ offset: [i32(flag)], bytes: Uint8Array.of(1) });
}
