// The kinds of file that `ecru run` and `ecru compare` take.

import { readFileSync } from 'node:fs';
import type { Language } from '../cc/plan.js';
import { InputError } from '../errors.js';

export const isC = (file: string): boolean => /\.(c|cc|cpp|cxx)$/i.test(file);
export const isStg = (file: string): boolean => file === '-' || /\.(stg|dump-stg-final|l?hs)$/i.test(file);
export const isScript = (file: string): boolean => /\.[cm]?[jt]s$/.test(file);

/** The options that act when a C program is built. */
export const C_OPTIONS = ['redirectMalloc', 'ignoreFree'] as const;

export const NOT_FOR_STG = 'does not apply to STG and Haskell programs.';

export function flagOf(option: string): string {
  return `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** Throws if any of the named options is given. */
export function refuse<T>(file: string, options: T, names: readonly (keyof T & string)[], cause: string): void {
  const option = names.find((name) => options[name]);
  if (option) throw new InputError(`${file}: ${flagOf(option)} ${cause}`);
}

/** How one source file is built. It must be readable. */
export function sourceArguments(file: string): { args: string[]; language: Language; scansNew: boolean } {
  const path = /^[-@]/.test(file) ? `./${file}` : file;
  return {
    args: ['-O2', path, '-o', `${file.replace(/\.\w+$/, '')}.wasm`],
    language: file.endsWith('.c') ? 'c' : 'c++',
    // This header goes with -lgccpp, and these commands take no flags for the linker.
    scansNew: /^\s*#\s*include\s*[<"](gc\/)?gc_cpp\.h[>"]/m.test(readFileSync(file, 'latin1')),
  };
}
