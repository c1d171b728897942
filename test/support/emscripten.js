import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { compileFlags, linkFlags } from '../../dist/link/flags.js';
import { link } from '../../dist/link/index.js';
import { temp, write } from './files.js';
import { spawn } from './run.js';

// Debian's Emscripten looks for its own Node modules here.
process.env.NODE_PATH = '/usr/share/nodejs';

let outputs = 0;

/** Returns the paths of the JavaScript and of the module, and the module's bytes, which have yet to be linked. */
export function emcc(path, flags) {
  const script = temp(`program-${outputs++}.js`);
  const environment = write('environment.js', 'Module.preRun = () => Object.assign(ENV, process.env);');
  const args = [path, ...compileFlags(), ...flags, '--pre-js', environment, '-o', script];
  const { status, stderr } = spawn(path.endsWith('.cpp') ? 'em++' : 'emcc', args);
  assert.equal(status, 0, stderr);
  const module = script.replace(/js$/, 'wasm');
  return { script, module, plain: readFileSync(module) };
}

/** Like `emcc`, with the flags that the link pass needs. */
export const emccForLink = (path, flags, options = {}) =>
  emcc(path, [...flags, ...linkFlags({ ...options, emscripten: true })]);

/** Links what `emcc` returned. Returns a function that runs it, with arguments and `spawn`'s options. */
export function linkEmscripten({ script, module, plain }, options) {
  writeFileSync(module, link(plain, options));
  return (args, settings) => spawn(process.execPath, ['--no-experimental-fetch', script, ...args], settings);
}
