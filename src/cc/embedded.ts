// The LLVM of @yowasp/clang, run as the plain WASI command that it is. The package's own interface copies every
// file into memory, hides the real paths from diagnostics and takes several times as long.

import { readFileSync, writeSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { InputError } from '../errors.js';
import { runCommand, setEngineFlags } from '../host/wasi.js';
import { PAGE_BYTES } from '../wasm/module.js';
import { findSysroot } from './sysroot.js';
import type { Surroundings, Toolchain } from './toolchain.js';

const PACKAGE = '@yowasp/clang';
const VERSION = '22.0.0-git20542-10';

/** The address of wasi-libc's `__wasilibc_cwd` in that version: of the words that point at "/", the last. */
const WORKING_FOLDER_ADDRESS = 17_855_816;

/**
 * How much of a function V8 runs before optimising it. With the usual budget, a small compilation spends over half
 * of its processor time optimising parts of LLVM that it has nearly finished with.
 */
const TIERING_BUDGET = 300_000_000;
const USUAL_TIERING_BUDGET = 1_800_000;

let loaded: Toolchain | undefined;

export function embeddedToolchain(): Toolchain {
  loaded ??= load();
  return loaded;
}

function load(): Toolchain {
  if (process.versions.bun) throw new InputError('the embedded C toolchain runs on Node, not on Bun');
  const folder = findPackage();
  const sysroot = findSysroot(join(folder, 'llvm-resources.tar'), VERSION);
  const llvm = compileLazily(readFileSync(join(folder, 'llvm.core.wasm')));
  return {
    clang: ['clang', `--sysroot=${sysroot}`, `-resource-dir=${sysroot}`],
    run: (command, surroundings) => runTool(llvm, command, surroundings),
  };
}

function findPackage(): string {
  const advice = `Run \`npm install ${PACKAGE}@${VERSION}\`, or set ECRU_CC=clang to use the machine's compiler.`;
  let folder: string;
  try {
    folder = dirname(createRequire(import.meta.url).resolve(PACKAGE));
  } catch {
    throw new InputError(`the embedded C toolchain is not installed. ${advice}`);
  }
  const { version } = JSON.parse(readFileSync(join(folder, '../package.json'), 'utf8'));
  if (version !== VERSION) throw new InputError(`${PACKAGE} ${version} is not the version that ecru needs. ${advice}`);
  return folder;
}

/** A compilation calls a small part of LLVM's 130,000 functions, so only those are validated. */
function compileLazily(bytes: Uint8Array<ArrayBuffer>): WebAssembly.Module {
  setEngineFlags('--wasm-lazy-validation');
  const module = optimisingLate(() => new WebAssembly.Module(bytes));
  setEngineFlags('--no-wasm-lazy-validation');
  return module;
}

/** V8 reads the budget when it makes a module, and again whenever a function has used its own up. */
function optimisingLate<T>(action: () => T): T {
  setEngineFlags(`--wasm-tiering-budget=${TIERING_BUDGET}`);
  try {
    return action();
  } finally {
    setEngineFlags(`--wasm-tiering-budget=${USUAL_TIERING_BUDGET}`);
  }
}

function runTool(llvm: WebAssembly.Module, command: string[], { scratch, stderr }: Surroundings): number {
  const settings = {
    args: ['yowasp-llvm', ...command],
    env: { ...process.env, TMPDIR: scratch },
    preopens: { '/': '/' },
    stderr,
  };
  try {
    return optimisingLate(() => runCommand(llvm, settings, enterWorkingFolder));
  } catch (error) {
    if (!(error instanceof WebAssembly.RuntimeError || error instanceof RangeError)) throw error;
    writeSync(stderr, `ecru: the embedded ${command[0]} crashed: ${error.message}\n`);
    return 1;
  }
}

/** WASI has no working folder, and only clang has an option for one, so this does what `chdir` would. */
function enterWorkingFolder(instance: WebAssembly.Instance): void {
  const memory = instance.exports.memory as WebAssembly.Memory;
  const path = memory.grow(1) * PAGE_BYTES;
  const bytes = Buffer.from(memory.buffer);
  bytes.write(process.cwd(), path);
  bytes.writeUInt32LE(path, WORKING_FOLDER_ADDRESS);
}
