// What the tests of STG share. Each function's contract is beside it.

import { closeSync, openSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { describeTrap } from '../../dist/host/traps.js';
import { runCommand } from '../../dist/host/wasi.js';
import { programsFromHaskell } from '../../dist/stg/ghc.js';
import { compile, parse } from '../../dist/stg/index.js';
import { temp, write } from '../support/files.js';

export { ROOT, temp, write } from '../support/files.js';
/** `test('...', needs('ghc'), () => ...)`. */
export { needs } from '../support/needs.js';
/** `ecru` and `spawn` start a process. `run` optimises the module first, so it suits programs that run for long. */
export { ecru, run, spawn } from '../support/run.js';

/** The environment in which every allocation collects, and every collection is checked. */
export const STRESS = { ECRU_STRESS: '1', ECRU_VERIFY: '1' };

const TRAP_STATUS = 134;
const haskellPrograms = new Map();
let modules = 0;

const toPath = (file) => (file instanceof URL ? fileURLToPath(file) : file);
const save = (bytes) => write(`stg-${modules++}.wasm`, bytes);

function toProgram(source) {
  if (source instanceof URL || /^\S.*\.stg$/.test(source)) return parse(readFileSync(source), toPath(source));
  return typeof source === 'string' ? parse(source, 'test.stg') : source;
}

/**
 * Compiles in this process, and returns the path of the module. Throws StgError. A source is text (which errors call
 * `test.stg`), a path that ends in `.stg`, a file URL or a tree; `sources` is one or a list.
 */
export function buildStg(sources, options = {}) {
  return save(compile([sources].flat().map(toProgram), options));
}

/** The same for a Haskell file, by path or URL. GHC runs once for each file, whatever the options. */
export function buildHaskell(file, options = {}) {
  const path = toPath(file);
  if (!haskellPrograms.has(path)) haskellPrograms.set(path, programsFromHaskell([path]));
  return save(compile(haskellPrograms.get(path), options));
}

/**
 * Runs a module in this process, and returns `{ status, stdout, stderr }`. `env` adds to this process's environment.
 * A trap gives status 134, as under `ecru run`. It throws if the program has not ended after `timeout` milliseconds.
 */
export function runStg(path, { env = {}, stdin = '', args = [], timeout = 120_000 } = {}) {
  const module = new WebAssembly.Module(readFileSync(path));
  const streams = {
    stdin: openSync(write('stdin', stdin), 'r'),
    stdout: openSync(temp('stdout'), 'w'),
    stderr: openSync(temp('stderr'), 'w'),
  };
  let trap = '';
  const start = () => {
    try {
      return runCommand(module, { args: [path, ...args], env: { ...process.env, ...env }, ...streams });
    } catch (error) {
      trap = `ecru: ${path}: ${describeTrap(error)}\n`;
      return TRAP_STATUS;
    }
  };
  try {
    const status = runInNewContext('start()', { start }, { timeout });
    return {
      status,
      stdout: readFileSync(temp('stdout'), 'utf8'),
      stderr: readFileSync(temp('stderr'), 'utf8') + trap,
    };
  } finally {
    for (const descriptor of Object.values(streams)) closeSync(descriptor);
  }
}
