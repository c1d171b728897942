// `--redirect-malloc`: libc's allocator becomes the collector.

import { InputError } from '../errors.js';
import { call, constantValue, i32, localGet, store } from '../wasm/instructions.js';
import { exportedFunction, exportedGlobal, type Func, I32, type Module } from '../wasm/module.js';
import { Op } from '../wasm/opcodes.js';
import { closure, entryPoints, functionsIn } from '../wasm/prune.js';
import type { Core } from './core.js';
import { coreImport, define } from './supply.js';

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

/** The collector cannot see the host's references, so what the host allocates through these exports it must free. */
const FOR_HOST: ReadonlyMap<string, string> = new Map([
  ['malloc', 'libcMallocForHost'],
  ['free', 'libcFree'],
]);

const USE_FLAGS = 'Link with the flags that `ecru flags --link --redirect-malloc` prints.';

/** The core's replacement for an import, if that is a wrapped member of the family. */
export function replacementFor(importName: string, ignoreFree: boolean): string | undefined {
  const name = importName.startsWith(WRAPPED) ? MALLOC_FAMILY.get(importName.slice(WRAPPED.length)) : undefined;
  return (ignoreFree && name && NOT_FREEING.get(name)) || name;
}

export const isWrapped = (func: Func): boolean => replacementFor(func.import?.name ?? '', false) !== undefined;

/** The family's functions, by their exports or their names. The `dl` forms count, as an optimiser calls those. */
function findFamily(module: Module): Map<Func, string> {
  const candidates = [
    ...module.functions.map((func) => [func, func.name?.replace(/^dl/, '') ?? ''] as const),
    ...module.exports.flatMap((entry) => (entry.kind === 'function' ? [[entry.func, entry.name] as const] : [])),
  ];
  return new Map(candidates.filter(([func, name]) => !func.import && MALLOC_FAMILY.has(name)));
}

/** The addresses of the static variables that a function reads. */
function variablesReadBy({ body }: Func): number[] {
  return body.flatMap(({ op, a }, position) =>
    op === Op.i32Load && body[position - 1]?.op === Op.i32Const ? [body[position - 1].a + a] : [],
  );
}

/**
 * A module that was linked without `--wrap` has an allocator of its own. Its functions are made imports, as `--wrap`
 * would have left them.
 */
export function unlinkMalloc(module: Module): void {
  if (module.functions.some(isWrapped)) return;
  const family = findFamily(module);
  const mayAllocate = module.functions.some(({ body }) => body.some(({ op }) => op === Op.memorySize));
  if (!family.size && mayAllocate) {
    throw new InputError(`cannot find malloc, which has been stripped of its name or inlined. ${USE_FLAGS}`);
  }
  const allocatorState = new Set([...family.keys()].flatMap(variablesReadBy));
  for (const [func, name] of family) {
    func.import = { module: 'env', name: WRAPPED + name };
    func.body = [];
  }
  // Whatever is left of the allocator would take the collector's objects for its own.
  const reached = closure(entryPoints(module), (func) => functionsIn(func.body));
  const usesAllocator = (func: Func): boolean =>
    !isSbrk(module, func) && variablesReadBy(func).some((address) => allocatorState.has(address));
  const remnant = [...reached].find(usesAllocator);
  if (remnant) {
    throw new InputError(
      `cannot redirect malloc: part of it is in ${remnant.name ?? 'another function'}. ${USE_FLAGS}`,
    );
  }
}

/** An optimiser may have copied `sbrk`, and so its variable, into `malloc`. */
function isSbrk(module: Module, func: Func): boolean {
  return func.name === 'sbrk' || func === exportedFunction(module, 'sbrk');
}

/** Must come after the program's calls have been resolved. */
export function redirectExports(module: Module, core: Core): void {
  const replacements = new Set([...MALLOC_FAMILY.values(), ...NOT_FREEING.values()].map((name) => core.function(name)));
  for (const entry of module.exports) {
    const name = FOR_HOST.get(entry.name);
    if (name && entry.kind === 'function' && replacements.has(entry.func)) entry.func = core.function(name);
  }
}

/** Lets the core set `errno`, if the module shows where that is. */
export function supplyErrno(module: Module, core: Core): void {
  const address = constantValue(exportedGlobal(module, 'errno')?.init);
  const locate =
    exportedFunction(module, '__errno_location') ?? module.functions.find(({ name }) => name === '__errno_location');
  const location = address === undefined ? locate && call(locate) : i32(address);
  define(coreImport(core, 'setErrno') as Func, location ? [location, localGet(0), store(I32, 0)] : []);
}
