import { fileURLToPath } from 'node:url';
import { STACK_BYTES, STATE_SYMBOL } from './layout.js';
import { MALLOC_FAMILY } from './redirect.js';

const packagePath = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** What a C compiler needs to find ecru's headers. */
export function compileFlags(): string[] {
  return [`-I${packagePath('include')}`];
}

/** What a C compiler's link step needs to make a module that `link` accepts. */
export function linkFlags(options: { redirectMalloc?: boolean } = {}): string[] {
  const exported = [STATE_SYMBOL, '__stack_pointer', '__global_base', '__data_end'];
  const wrapped = options.redirectMalloc ? [...MALLOC_FAMILY.keys()] : [];
  return [
    `-L${packagePath('dist/lib')}`,
    '-lgc',
    `-Wl,--stack-first,-z,stack-size=${STACK_BYTES}`,
    `-Wl,${[...exported.map((name) => `--export=${name}`), ...wrapped.map((name) => `--wrap=${name}`)].join(',')}`,
  ];
}
