// The thread on which a module runs while it is recorded.

import { parentPort, workerData } from 'node:worker_threads';
import { Record } from '../core/recording/records.js';
import { collectorIn } from '../host/linked.js';
import { type Ending, runOnThisThread } from '../host/program.js';
import { kindOfRecord } from '../host/records.js';
import { INTERRUPTED, type Job } from './job.js';
import { Session } from './session.js';
import { CSubject } from './subjects/c.js';
import { StgSubject } from './subjects/stg.js';

/** From here on a status is that of a trap or a signal, or the collector's own, and may come from anywhere. */
const ABRUPT_STATUS = 128;

const job: Job & { stackBytes: number } = workerData;
const { module, interrupted } = job;
let session: Session | undefined;

function prepare(instance: WebAssembly.Instance): void {
  const runtime = collectorIn(module) as string;
  const subject =
    runtime === 'stg' ? new StgSubject(module, instance) : new CSubject(runtime, module, instance, job.siteNames);
  session = new Session(subject, job.requests);
}

function takesWrite(descriptor: number, a: number, b: number, c: number): boolean {
  const kind = kindOfRecord(descriptor);
  const isRecord = kind !== undefined;
  if (isRecord) session?.recording.hear(kind, a >>> 0, b >>> 0, c >>> 0);
  const mayStop =
    (!isRecord || kind === Record.PauseEnd || kind === Record.ThreadStops) && !session?.recording.isPaused;
  if (mayStop && Atomics.exchange(interrupted, 0, 0)) throw INTERRUPTED;
  return isRecord;
}

function run(): Ending {
  try {
    return runOnThisThread(module, job.settings, job.stackBytes, undefined, { prepare, takesWrite });
  } catch (error) {
    if (error === INTERRUPTED) return INTERRUPTED;
    throw error;
  }
}

const ending = run();
const outcome = session?.end(ending.status, ending.status >= ABRUPT_STATUS) ?? { faults: [], lines: [] };
parentPort?.postMessage({ ...ending, ...outcome });
