// Runs a script that uses the typed heap, in a Node of its own.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';
import { isatty } from 'node:tty';
import type { HeapOptions } from '../heap/options.js';
import type { Requests } from './session.js';

export const JOB_VARIABLE = 'ECRU_SCRIPT_JOB';

export interface ScriptJob {
  options: HeapOptions;
  requests?: Requests;
}

/** Returns its exit status. */
export async function runScript(file: string, args: string[], job: ScriptJob): Promise<number> {
  const preload = new URL('./preload.js', import.meta.url).href;
  const child = spawn(
    process.execPath,
    [process.versions.bun ? '--preload' : '--import', preload, '--', file, ...args],
    {
      stdio: 'inherit',
      env: { ...process.env, [JOB_VARIABLE]: JSON.stringify(job) },
    },
  );
  // A terminal sends its interrupt to both processes. A script that is recorded hears it only in its event loop.
  process.on('SIGTERM', () => child.kill());
  process.once('SIGINT', () => {
    if (!isatty(0)) child.kill('SIGINT');
    process.on('SIGINT', () => child.kill('SIGKILL'));
  });
  const [status, signal] = await once(child, 'exit');
  return status ?? 128 + constants.signals[signal as NodeJS.Signals];
}
