// What the linker and the link pass do so that the pointers which libc keeps are roots: see shims/gclibc/hold.h.

import { constantValue, i32 } from '../wasm/instructions.js';
import { exportedGlobal, type Module } from '../wasm/module.js';
import type { Core } from './core.js';

/** Its functions replace libc's, and so must come before those, but after any that the program has. */
export const HOLDS_LIBRARY = '-lgclibc';

/** The functions of libc that the library wraps. */
export const HOLDING = ['__ofl_add', '__unlist_locked_file', '__cxa_atexit'];

/** Each libc's own name for `environ`. */
export const ENVIRON = { wasi: '__wasilibc_environ', emscripten: '__environ' };

/** Removes the export of `environ`, and returns its address, or 0 if the module does not show that. */
export function takeEnviron(module: Module): number {
  const names = Object.values(ENVIRON);
  const address = names.map((name) => constantValue(exportedGlobal(module, name)?.init)).find(Boolean);
  module.exports = module.exports.filter(({ name }) => !names.includes(name));
  return address ?? 0;
}

/** Tells the library that malloc is redirected. */
export function disableHolds(module: Module, core: Core): void {
  const flag = core.address('origin') + core.constant('__ecru_malloc_is_collected');
  module.data.push({ offset: [i32(flag)], bytes: Uint8Array.of(1) });
}
