import { spawnSync } from 'node:child_process';
import { join, resolve } from 'node:path';
import { ROOT, temp } from './files.js';
import { runOnThread } from './program-thread.js';

/** The `ecru` command. */
export const ECRU = join(ROOT, 'bin/ecru.cjs');

const LIMITS = { timeout: 120_000, maxBuffer: 2 ** 28 };

/** Runs any command to its end, and returns `{ status, stdout, stderr }`. `env` adds to this process's environment. */
export function spawn(command, args = [], { cwd = temp(), env = {}, stdin = '', timeout = LIMITS.timeout } = {}) {
  const { error, status, signal, stdout, stderr } = spawnSync(command, args, {
    cwd,
    env: { ...process.env, ...env },
    input: stdin,
    timeout,
    killSignal: 'SIGKILL',
    maxBuffer: LIMITS.maxBuffer,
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

/** Runs a module with the real command line. Takes `args`, `dirs` to grant, and `spawn`'s options. */
export function ecruRun(module, { args = [], dirs = [], ...options } = {}) {
  return ecru(['run', ...dirs.map((dir) => `--dir=${dir}`), module, ...args], options);
}

/**
 * Runs a module from `build` or a program from `native`, with `ecruRun`'s options. A module gets a process of its own
 * only if it is given folders or input.
 */
export function run(program, { args = [], ...options } = {}) {
  if (!program.endsWith('.wasm')) return spawn(program, args, options);
  const { env, timeout = LIMITS.timeout, ...others } = options;
  if (Object.keys(others).length > 0) return ecruRun(program, { args, ...options });
  return runOnThread(resolve(temp(), program), args, { ...LIMITS, timeout, env: { ...process.env, ...env } });
}
