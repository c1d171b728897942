// Runs a module under a recording.

import { InputError } from '../errors.js';
import { collectorIn, hasCapabilities } from '../host/linked.js';
import { type Ending, runInWorker } from '../host/program.js';
import { exportName } from '../link/recording.js';
import { addSites, type Sited } from '../link/sites.js';
import type { Job } from './job.js';
import { recordParallel } from './parallel.js';
import type { Outcome, Requests } from './session.js';

/** Gives a C program allocation sites, if they will be shown. `module` is what `bytes` compile to. */
export function prepare(
  bytes: Uint8Array<ArrayBuffer>,
  module: WebAssembly.Module,
  { snapshot, report }: Requests,
): Partial<Sited> {
  const runtime = collectorIn(module);
  if (!runtime) throw new InputError("has none of ecru's collectors, so there is nothing to inspect");
  if (!WebAssembly.Module.exports(module).some(({ name }) => name === exportName('startRecording'))) {
    throw new InputError('was made by an older ecru, and cannot be inspected. Build it again.');
  }
  if (runtime === 'stg' || (snapshot === undefined && report === undefined)) return {};
  return addSites(bytes);
}

/** The program has a thread of its own, so that this one can hear an interrupt. A second one ends the process. */
export async function runRecorded(job: Omit<Job, 'interrupted'>): Promise<Ending & Outcome> {
  const interrupted = new Int32Array(new SharedArrayBuffer(4));
  const onInterrupt = (): void => {
    Atomics.store(interrupted, 0, 1);
    process.stderr.write(
      '\necru: stopping at the next collection or output. Interrupt again to give up the recording.\n',
    );
  };
  process.once('SIGINT', onInterrupt);
  try {
    if (hasCapabilities(job.module)) return await recordParallel({ ...job, interrupted });
    return await runInWorker(new URL('./worker.js', import.meta.url), { ...job, interrupted });
  } finally {
    process.off('SIGINT', onInterrupt);
  }
}
