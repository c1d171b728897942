// Runs a command that starts threads, as wasi-threads lays down. Each has a worker. This thread only starts them, reads
// standard input for them, and ends them all when one exits: a worker that was blocked in a read could not be ended.

import { Worker } from 'node:worker_threads';
import type { Ending } from './program.js';
import type { Process } from './wasi.js';

/** What a worker is started with. The first has no `argument`, and runs `_start`. */
export interface ThreadData {
  module: WebAssembly.Module;
  settings: Process;
  stackBytes: number;
  memory: WebAssembly.Memory;
  /** The number of the last thread that was started. */
  lastNumber: Int32Array;
  /** The buffer of a `Relay`, if the command is recorded. */
  relay?: SharedArrayBuffer;
  start?: { number: number; argument: number };
}

/** A read is answered in `answer`, with one more than the count of bytes. */
export type ThreadMessage =
  | { kind: 'spawn'; start: ThreadData['start'] }
  | { kind: 'read'; into: Uint8Array; answer: Int32Array }
  | { kind: 'records' }
  | { kind: 'end'; ending: Ending };

/** What records a command. */
export interface Listener {
  relay: SharedArrayBuffer;
  /** Comes before the first thread starts. */
  prepare(memory: WebAssembly.Memory): void;
  /** Takes the records that have come. It may end the command. */
  drain(): Ending | undefined;
  end(): void;
}

const MOST_PAGES = 65536;

class StandardInput {
  private chunks: AsyncIterator<Buffer> | undefined;
  private rest: Buffer = Buffer.alloc(0);

  async read(into: Uint8Array): Promise<number> {
    this.chunks ??= process.stdin[Symbol.asyncIterator]();
    if (this.rest.length === 0) this.rest = (await this.chunks.next().catch(() => undefined))?.value ?? this.rest;
    const count = this.rest.copy(into);
    this.rest = this.rest.subarray(count);
    return count;
  }

  close(): void {
    if (this.chunks) process.stdin.destroy();
  }
}

export async function supervise(
  module: WebAssembly.Module,
  settings: Process,
  stackBytes: number,
  listener?: Listener,
): Promise<Ending> {
  const memory = new WebAssembly.Memory({ initial: 0, maximum: MOST_PAGES, shared: true });
  const shared = { module, settings, stackBytes, memory, lastNumber: new Int32Array(new SharedArrayBuffer(4)) };
  listener?.prepare(memory);
  const input = new StandardInput();
  const workers: Worker[] = [];
  let hasEnded = false;
  try {
    return await new Promise<Ending>((resolve, reject) => {
      const spawn = (start: ThreadData['start']): void => {
        const worker = new Worker(new URL('../host/thread.js', import.meta.url), {
          workerData: { ...shared, relay: listener?.relay, start } satisfies ThreadData,
          resourceLimits: { stackSizeMb: stackBytes / 2 ** 20 },
          // The program writes to the descriptors itself. Piping the worker's streams would make them non-blocking.
          stdout: true,
          stderr: true,
        });
        workers.push(worker.on('message', hear).on('error', reject));
      };
      const hear = async (message: ThreadMessage): Promise<void> => {
        if (hasEnded) return;
        if (message.kind === 'spawn') return spawn(message.start);
        if (message.kind === 'end') return resolve(message.ending);
        if (message.kind === 'records') {
          const ending = listener?.drain();
          return ending && resolve(ending);
        }
        Atomics.store(message.answer, 0, 1 + (await input.read(message.into)));
        Atomics.notify(message.answer, 0);
      };
      spawn(undefined);
    });
  } finally {
    hasEnded = true;
    listener?.end();
    input.close();
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}
