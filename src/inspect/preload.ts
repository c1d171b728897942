// Node loads this before a script that `ecru run` starts. It records the first typed heap that the script makes.

import { writeSync } from 'node:fs';
import { type HeapObserver, OBSERVER } from '../heap/observer.js';
import { INTERRUPTED } from './job.js';
import { JOB_VARIABLE, type ScriptJob } from './script.js';
import { linesOf, Session } from './session.js';

/** Taking a stack trace costs about as much as allocating a tenth of this. */
const SAMPLE_BYTES = 128 * 1024;

const MOST_FRAMES = 64;

/** `at name (path/file.js:line:column)`, where the name and its brackets may be missing. */
const FRAME = /^ +at (?:async )?(?:(.+?) \()?((?:file:|\/).*?([^/]+:\d+)):\d+\)?$/gm;
/** The heap is bundled into the first two. */
const OWN_FILE = /\/dist\/(index\.js|chunks\/|heap\/|inspect\/)/;

/** Each sample comes with the bytes of the blocks that were just taken. Some get the script's innermost frame. */
function sampler(): (bytes: number) => string | undefined {
  let unsampled = 0;
  return (bytes) => {
    unsampled += bytes;
    if (unsampled < SAMPLE_BYTES) return undefined;
    unsampled = 0;
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = MOST_FRAMES;
    const { stack } = new Error();
    Error.stackTraceLimit = stackTraceLimit;
    const frame = [...String(stack).matchAll(FRAME)].find(([, , place]) => !OWN_FILE.test(place));
    return frame && (frame[1] ? `${frame[1]} (${frame[3]})` : frame[3]);
  };
}

function observe({ options, requests }: ScriptJob): void {
  let session: Session | undefined;
  let heaps = 0;
  let lack = 'made no typed heap to inspect';
  const observer: HeapObserver = {
    options,
    noteShared() {
      lack = 'a shared heap cannot be recorded. heap.snapshot(file) works on one.';
    },
    attach(heap) {
      if (!requests || ++heaps > 1) return undefined;
      session = new Session({ ...heap, nameOfSample: requests.report ? sampler() : undefined }, requests);
      const { recording } = session;
      return (kind, a, b, c) => recording.hear(kind, a, b, c);
    },
  };
  Object.defineProperty(globalThis, OBSERVER, { value: observer });
  if (!requests) return;
  process.on('SIGINT', () => process.listenerCount('SIGINT') === 1 && process.exit(INTERRUPTED.status));
  process.on('exit', (status) => {
    const [script] = requests.command;
    const outcome = session?.end(status, false) ?? { faults: [`${script}: ${lack}`], lines: [] };
    if (heaps > 1) outcome.lines.unshift(`ecru: ${script}: only the first of its ${heaps} heaps was recorded`);
    writeSync(2, linesOf(outcome));
    if (outcome.faults.length > 0) process.exitCode = status || 1;
  });
}

const job = process.env[JOB_VARIABLE];
// The processes and threads that the script starts load this too.
delete process.env[JOB_VARIABLE];
if (job) observe(JSON.parse(job));
