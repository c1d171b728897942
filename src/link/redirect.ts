// `--redirect-malloc`: libc's allocator becomes the collector.

import { InputError } from '../errors.js';
import { exportedFunction, type Module } from '../wasm/module.js';
import { Op } from '../wasm/opcodes.js';

/** The prefix that the linker's `--wrap` gives to a function, which it then leaves for the link pass to supply. */
export const WRAPPED = '__wrap_';

/** Each of libc's functions, and the core's function that replaces it. */
export const MALLOC_FAMILY: ReadonlyMap<string, string> = new Map([
  ['malloc', 'libcMalloc'],
  ['calloc', 'libcCalloc'],
  ['realloc', 'libcRealloc'],
  ['free', 'libcFree'],
  ['aligned_alloc', 'libcAlignedAlloc'],
  ['memalign', 'libcAlignedAlloc'],
  ['posix_memalign', 'libcPosixMemalign'],
  ['malloc_usable_size', 'libcUsableSize'],
  ['__libc_malloc', 'libcMalloc'],
  ['__libc_calloc', 'libcCalloc'],
  ['__libc_free', 'libcFree'],
]);

/** With `--ignore-free`, these take the place of the core's functions that free. */
const NOT_FREEING: ReadonlyMap<string, string> = new Map([
  ['libcFree', 'libcIgnoreFree'],
  ['libcRealloc', 'libcReallocWithoutFree'],
]);

/** The core's replacement for an import, if that is a wrapped member of the family. */
export function replacementFor(importName: string, ignoreFree: boolean): string | undefined {
  const name = importName.startsWith(WRAPPED) ? MALLOC_FAMILY.get(importName.slice(WRAPPED.length)) : undefined;
  return (ignoreFree && name && NOT_FREEING.get(name)) || name;
}

/**
 * A module that was linked without `--wrap` has an allocator of its own. Its functions are found by name and made
 * imports, as `--wrap` would have left them. Their `dl` forms count too, since an optimiser calls those directly.
 */
export function unlinkMalloc(module: Module): void {
  if (module.functions.some((func) => func.import?.name.startsWith(WRAPPED))) return;
  const isNamed = module.functions.some((func) => !func.import && func.name !== undefined);
  const hasAllocator = module.functions.some(({ body }) => body.some(({ op }) => op === Op.memoryGrow));
  if (!isNamed && (hasAllocator || exportedFunction(module, 'malloc'))) {
    throw new InputError(
      'cannot find malloc in a module without names. Link with the flags that `ecru flags --link --redirect-malloc` prints.',
    );
  }
  for (const func of module.functions) {
    const name = func.name?.replace(/^dl/, '') ?? '';
    if (func.import || !MALLOC_FAMILY.has(name)) continue;
    func.import = { module: 'env', name: WRAPPED + name };
    func.body = [];
  }
}
