// What a native C library has built in, wasi-libc keeps in separate archives. The linker takes from an archive only
// what the program uses, so most can always be named.

import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

const ON_DEMAND = [
  'cord',
  // Vector forms of the string functions that wasi-libc runs a byte at a time.
  'simdstring',
  'setjmp',
  'unthreaded',
  'wasi-emulated-signal',
  'wasi-emulated-mman',
  'wasi-emulated-process-clocks',
  'wasi-emulated-getpid',
];

/** A format such as `%.3Lf`, or the name of a C or C++ function that reads or prints a long double. */
const LONG_DOUBLE = /%[-+ #'*.$\d]*L[aefgAEFG]|strtold|wcstold|stold|lsEe|rsERe|to_w?stringEe/;

/** LLVM bitcode, in which strings cannot be searched for. */
const BITCODE = 'BC\xc0\xde';

export interface Needs {
  /** Linker flags that go before the C library. */
  libraries: string[];
  threads: boolean;
}

/** Looks at the inputs of a linker command to see what else it needs. */
export function findNeeds(linkerArgs: string[]): Needs {
  const folders = linkerArgs.filter((arg) => arg.startsWith('-L')).map((arg) => arg.slice(2));
  const findLibrary = (name: string): string | undefined =>
    folders.map((folder) => join(folder, `lib${name}.a`)).find(existsSync);
  const inputs = linkerArgs
    .filter((arg, i) => linkerArgs[i - 1] !== '-o' && !/^-l(c|c\+\+|c\+\+abi|gc|cord)$/.test(arg))
    .map((arg) => (arg.startsWith('-l') ? findLibrary(arg.slice(2)) : arg))
    .filter((path): path is string => !!path && existsSync(path) && statSync(path).isFile())
    .filter((path) => !path.includes('libclang_rt.'))
    .map((path) => readFileSync(path, 'latin1'));

  // This archive replaces printf with a larger and slower one, so a program gets it only if it seems to need it.
  const longDouble = inputs.some((input) => LONG_DOUBLE.test(input) || input.includes(BITCODE));
  const names = longDouble ? ['c-printscan-long-double', ...ON_DEMAND] : ON_DEMAND;
  return {
    libraries: names.filter(findLibrary).map((name) => `-l${name}`),
    threads: inputs.some((input) => input.includes('pthread_create')),
  };
}
