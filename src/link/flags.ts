import { fileURLToPath } from 'node:url';
import { ENVIRONS, HOLDING, HOLDS_LIBRARY } from './holds.js';
import { STACK_BYTES, STATE_SYMBOL } from './layout.js';
import { MALLOC_FAMILY } from './redirect.js';

export interface FlagOptions {
  redirectMalloc?: boolean;
  /** Flags for emcc, not for clang. */
  emscripten?: boolean;
}

/** Has the compiler's driver link a module with no `main`. */
export const LIBRARY_FLAG = '-mexec-model=reactor';

const packagePath = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));

const forLinker = (option: string, names: Iterable<string>): string =>
  `-Wl,${Array.from(names, (name) => `--${option}=${name}`).join(',')}`;

/** What a C compiler needs to find ecru's headers. */
export function compileFlags(): string[] {
  return [`-I${packagePath('include')}`];
}

function wasiFlags({ redirectMalloc }: FlagOptions): string[] {
  const redirection = [
    '-lgcwrap',
    forLinker('undefined', ['__ecru_wrapped']),
    forLinker('wrap', MALLOC_FAMILY.keys()),
    forLinker('export-if-defined', ['errno']),
  ];
  return [`-Wl,--stack-first,-z,stack-size=${STACK_BYTES}`, ...(redirectMalloc ? redirection : [])];
}

/** Emscripten's run time expects the stack where it put it, and its linker crashes if `malloc` is wrapped. */
function emscriptenFlags({ redirectMalloc }: FlagOptions): string[] {
  return [
    '-sERROR_ON_UNDEFINED_SYMBOLS=0',
    '-sWARN_ON_UNDEFINED_SYMBOLS=0',
    '-sALLOW_MEMORY_GROWTH',
    // The JavaScript supplies only what the module imports, and `getenv` makes it import the environment.
    forLinker('export', ['sbrk', 'getenv']),
    // These exist only in a program with threads, or that has values for each thread.
    forLinker('export-if-defined', ['__tls_size', 'emscripten_builtin_pthread_create', 'pthread_setspecific']),
    ...(redirectMalloc ? [forLinker('export-if-defined', MALLOC_FAMILY.keys())] : []),
  ];
}

/** What a C compiler's link step needs to make a module that `link` accepts. */
export function linkFlags(options: FlagOptions = {}): string[] {
  return [
    `-L${packagePath('dist/lib')}`,
    '-lgc',
    ...(options.redirectMalloc ? [] : [HOLDS_LIBRARY, forLinker('wrap', HOLDING), forLinker('export', [ENVIRONS])]),
    forLinker('export', [STATE_SYMBOL, '__stack_pointer', '__global_base', '__data_end']),
    ...(options.emscripten ? emscriptenFlags(options) : wasiFlags(options)),
  ];
}
