import { fileURLToPath } from 'node:url';

const packagePath = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** Twice a native thread's usual 8 MiB, because spilled references share it with the program's frames. */
const STACK_BYTES = 16 * 2 ** 20;

/** What a C compiler needs to find ecru's headers. */
export function compileFlags(): string[] {
  return [`-I${packagePath('include')}`];
}

/** What a C compiler's link step needs to make a module that `link` accepts. */
export function linkFlags(): string[] {
  const exported = ['__ecru_state', '__stack_pointer', '__global_base', '__data_end'];
  return [
    `-L${packagePath('dist/lib')}`,
    '-lgc',
    `-Wl,--stack-first,-z,stack-size=${STACK_BYTES}`,
    `-Wl,${exported.map((name) => `--export=${name}`).join(',')}`,
  ];
}
