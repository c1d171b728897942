import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { ROOT } from './files.js';

// Bun is a development dependency, which is on the path only under `npm test`.
process.env.PATH = [join(ROOT, 'node_modules/.bin'), process.env.PATH].join(delimiter);

/** The path of a command, if the machine has it. */
export function whereIs(command) {
  return process.env.PATH.split(delimiter)
    .map((folder) => join(folder, command))
    .find(existsSync);
}

const onPath = (command) => whereIs(command) !== undefined;

/** The folder with the newest Node's `node`. `.ci/run` installs it there from conda-forge. */
export const NODE_26 = join(ROOT, 'node_modules/.cache/node26/bin');

/** Tools that are more than one command of the same name. */
const CHECKS = {
  libgc: () => onPath('gcc') && onPath('g++') && existsSync('/usr/include/gc/gc.h'),
  clang: () => onPath('clang') && onPath('wasm-ld') && existsSync('/usr/lib/wasm32-wasi/libc++.a'),
  'clang-19': () =>
    onPath('clang-19') &&
    onPath('wasm-ld-19') &&
    existsSync('/usr/lib/wasm32-wasi/libc.a') &&
    existsSync('/usr/lib/llvm-19/lib/clang/19/lib/wasi/libclang_rt.builtins-wasm32.a'),
  node26: () => existsSync(join(NODE_26, 'node')),
};

const PACKAGES = {
  libgc: 'g++ libgc-dev',
  clang: 'clang lld wasi-libc libclang-rt-14-dev-wasm32 libc++-14-dev-wasm32 libc++abi-14-dev-wasm32',
  'clang-19': 'clang-19 lld-19 wasi-libc libclang-rt-19-dev-wasm32',
  emcc: 'emscripten',
  node26: 'Node 26: micromamba create -p node_modules/.cache/node26 -c conda-forge nodejs=26',
  script: 'bsdutils',
  'wasm-dis': 'binaryen',
  'wasm-opt': 'binaryen',
};

/**
 * Options for a test that needs tools of the machine: `test('...', needs('libgc', 'nim'), () => ...)`.
 * It is skipped when one is missing, except under ECRU_SKIP_NOTHING, which `.ci/run` sets: there it runs, and fails.
 */
export function needs(...tools) {
  const missing = tools.filter((tool) => !(CHECKS[tool] ?? onPath)(tool));
  if (missing.length === 0 || process.env.ECRU_SKIP_NOTHING) return { skip: false };
  return { skip: `needs ${missing.map((tool) => PACKAGES[tool] ?? tool).join(' ')}` };
}
