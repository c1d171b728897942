// A wasm call must match its callee's type exactly, and wasi-libc can call only `int main(void)` and
// `int main(int, char **)`. Any other `main` links without an error and traps at once. For those, ecru compiles a
// replacement for libc's caller.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../errors.js';
import { makePlan } from './plan.js';
import type { Workshop } from './toolchain.js';

export interface MainType {
  symbol: string;
  parameters: number;
  returnsStatus: boolean;
}

/** The likeliest type of a `main` that libc did not find. If it is wrong, the linker says what is right. */
export const MAIN_WITH_ENVIRONMENT: MainType = { symbol: 'main', parameters: 3, returnsStatus: true };

const MISMATCH = /signature mismatch: (main|__main_argc_argv)\n.*\n>>> defined as \(((?:i32(?:, )?)*)\) -> (i32|void) /;

/** Whether a module with names has the linker's stub where `main` should be. */
export function lacksMain(module: Buffer): boolean {
  return ['main', '__main_argc_argv'].some((symbol) => module.includes(`undefined_weak:${symbol}`));
}

/** The type of the program's `main`, if the linker warned that its caller expects another. */
export function mismatchedMain(diagnostics: string): MainType | undefined {
  const match = MISMATCH.exec(diagnostics);
  if (!match) return undefined;
  return { symbol: match[1], parameters: match[2].split('i32').length - 1, returnsStatus: match[3] === 'i32' };
}

/** Returns the path of an object file that calls a `main` of this type. */
export function compileMainAdapter(workshop: Workshop, type: MainType): string {
  const source = join(workshop.scratch, 'start.c');
  const object = join(workshop.scratch, 'start.o');
  writeFileSync(source, adapterSource(type));
  const plan = makePlan(workshop, 'c', ['-c', source, '-o', object]);
  const { status, diagnostics } = plan.status ? plan : workshop.run(plan.compilations[0]);
  if (status) throw new InputError(`cannot call this program's main: ${diagnostics.split('\n', 1)[0]}`);
  return object;
}

function adapterSource({ symbol, parameters, returnsStatus }: MainType): string {
  const types = ['int', 'char **', 'char **'].slice(0, parameters).join(', ') || 'void';
  const call = `program_main(${['argc', 'argv', 'environ'].slice(0, parameters).join(', ')})`;
  return `
    #include <stdlib.h>
    #include <wasi/api.h>

    extern char **environ;
    ${returnsStatus ? 'int' : 'void'} program_main(${types}) __asm__("${symbol}");

    int __main_void(void) {
      size_t argc, bytes;
      if (__wasi_args_sizes_get(&argc, &bytes)) abort();
      char **argv = calloc(1, (argc + 1) * sizeof *argv + bytes);
      if (!argv || __wasi_args_get((uint8_t **)argv, (uint8_t *)(argv + argc + 1))) abort();
      ${returnsStatus ? `return ${call};` : `${call}; return 0;`}
    }
  `;
}
