// Runs one of a program's other capabilities. It calls no import, and writes only the runtime's own messages.

import { createSystem, Exit } from '../system.js';
import { textOf } from './machine.js';
import type { WorkerNews, WorkerStart } from './workers.js';

const port = globalThis.process?.getBuiltinModule?.('node:worker_threads').parentPort ?? globalThis;

function tell(news: WorkerNews): void {
  (port as unknown as MessagePort).postMessage(news);
}

function run({ module, memory, argument }: WorkerStart): void {
  const writer = (descriptor: number) => (bytes: Uint8Array) => tell({ kind: 'write', descriptor, bytes });
  const absent = (): number => -1;
  const { exports } = new WebAssembly.Instance(module, {
    wasi_snapshot_preview1: createSystem({ stdout: writer(1), stderr: writer(2) }, () => memory).calls,
    wasi: { 'thread-spawn': absent },
    ecru: { wakeHost: () => tell({ kind: 'wake' }) },
    env: new Proxy({}, { get: (_, name) => (name === 'memory' ? memory : absent) }),
  });
  try {
    (exports.wasi_thread_start as CallableFunction)(argument, argument);
  } catch (error) {
    (exports['ecru:noteFailure'] as CallableFunction)();
    tell(error instanceof Exit ? { kind: 'exit', status: error.status } : { kind: 'failure', text: textOf(error) });
  }
}

(port as unknown as EventTarget).addEventListener('message', (event) => run((event as MessageEvent).data));
