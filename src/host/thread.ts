// One thread of a command that has several.

import { parentPort, workerData } from 'node:worker_threads';
import { runOnThisThread } from './program.js';
import { Relay } from './relay.js';
import type { ThreadData, ThreadMessage } from './supervisor.js';
import type { Observer, Thread } from './wasi.js';

const { module, settings, stackBytes, memory, lastNumber, relay, start } = workerData as ThreadData;

function tell(message: ThreadMessage): void {
  parentPort?.postMessage(message);
}

function spawn(argument: number): number {
  const number = Atomics.add(lastNumber, 0, 1) + 1;
  tell({ kind: 'spawn', start: { number, argument } });
  return number;
}

/** The runtime for STG reads only standard input, into one vector. */
function read(_descriptor: number, vector: number, _count: number, done: number): number {
  const view = new DataView(memory.buffer);
  const into = new Uint8Array(memory.buffer, view.getUint32(vector, true), view.getUint32(vector + 4, true));
  const answer = new Int32Array(new SharedArrayBuffer(4));
  tell({ kind: 'read', into, answer });
  Atomics.wait(answer, 0, 0);
  view.setUint32(done, Atomics.load(answer, 0) - 1, true);
  return 0;
}

function observer(records: Relay): Observer {
  return { takesWrite: (descriptor, a, b, c) => records.send(descriptor, a, b, c, () => tell({ kind: 'records' })) };
}

const thread: Thread = {
  imports: { env: { memory }, wasi: { 'thread-spawn': spawn } },
  calls: settings.stdin === undefined ? { fd_read: read } : {},
  entry: start && (({ wasi_thread_start: begin }) => (begin as CallableFunction)(start.number, start.argument)),
};
const ending = runOnThisThread(module, settings, stackBytes, thread, relay && observer(new Relay(relay)));
tell({ kind: 'end', ending });
