// Modules from outside `ecru cc`, and ways to look at them.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { compileFlags } from '../../dist/link/flags.js';
import { takeStep } from '../support/builder.js';
import { COLLECTOR, cached, spawn, temp, write } from '../support/index.js';

export const program = (name) => fileURLToPath(new URL(`programs/${name}`, import.meta.url));

/** Builds with the machine's clang, which runs wasm-opt if it optimises, and returns the bytes. */
export function clang(source, flags) {
  const args = ['--target=wasm32-wasi', ...compileFlags(), source, ...flags];
  const built = cached([source], ['clang', args], () => {
    const output = temp('clang.wasm');
    const { status, stderr } = spawn('clang', [...args, '-o', output]);
    assert.equal(status, 0, stderr);
    return readFileSync(output);
  });
  return readFileSync(built);
}

/** Compiles with optimisation and links without, so that wasm-opt does not run. */
export function clangAlone(source, linkerFlags) {
  return clang(write('clang.o', clang(source, ['-O2', '-c'])), linkerFlags);
}

let outputs = 0;

/** Runs the link pass, and returns the path of the finished module. */
export function linked(bytes, options = {}) {
  const module = temp(`linked-${outputs++}.wasm`);
  takeStep('link', write('unlinked.wasm', bytes), { collector: COLLECTOR, ...options }, module);
  return module;
}

export const hasSection = (bytes, name) =>
  WebAssembly.Module.customSections(new WebAssembly.Module(bytes), name).length > 0;

export const importsOf = (bytes) =>
  WebAssembly.Module.imports(new WebAssembly.Module(bytes)).map(({ module, name }) => `${module}.${name}`);
