import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT, temp } from './files.js';

/** The `ecru` command. */
export const ECRU = join(ROOT, 'bin/ecru.cjs');

/** Runs any command to its end, and returns `{ status, stdout, stderr }`. `env` adds to this process's environment. */
export function spawn(command, args = [], { cwd = temp(), env = {}, stdin = '', timeout = 120_000 } = {}) {
  const { error, status, signal, stdout, stderr } = spawnSync(command, args, {
    cwd,
    env: { ...process.env, ...env },
    input: stdin,
    timeout,
    killSignal: 'SIGKILL',
    maxBuffer: 2 ** 28,
    encoding: 'utf8',
  });
  if (error && error.code !== 'EPIPE')
    throw new Error(`${command} ${args.join(' ')}: ${error.message}\n${stderr ?? ''}`);
  return { status: status ?? signal, stdout, stderr };
}

/** Runs the real command line, by default in the temporary folder. Takes `spawn`'s options. */
export function ecru(args, options) {
  return spawn(ECRU, args, options);
}

/** Runs a module from `build` or a program from `native`. Takes `args`, `dirs` to grant, and `spawn`'s options. */
export function run(program, { args = [], dirs = [], ...options } = {}) {
  if (!program.endsWith('.wasm')) return spawn(program, args, options);
  return ecru(['run', ...dirs.map((dir) => `--dir=${dir}`), program, ...args], options);
}
