// The workers of a program's other capabilities, in Node or a browser.

import { ProgramError } from '../api.js';
import { Exit, type System } from '../system.js';
import type { Listener, Machine } from './machine.js';

export interface WorkerStart {
  module: WebAssembly.Module;
  memory: WebAssembly.Memory;
  argument: number;
}

export type WorkerNews =
  | { kind: 'wake' }
  | { kind: 'write'; descriptor: number; bytes: Uint8Array }
  | { kind: 'exit'; status: number }
  | { kind: 'failure'; text: string };

interface AnyWorker {
  postMessage(start: WorkerStart): void;
  terminate(): unknown;
  ref?(): void;
  unref?(): void;
}

/** A browser's, which the types for Node lack. */
declare const Worker: new (url: URL, options: { type: 'module' }) => AnyWorker & EventTarget;

const MOST_PAGES = 65536;

/** A page's main thread may not. */
export function maySleep(): boolean {
  try {
    return Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 1, 0) === 'not-equal';
  } catch {
    return false;
  }
}

function createWorker(hear: (news: WorkerNews) => void): AnyWorker {
  const fail = ({ message }: { message?: string }): void => hear({ kind: 'failure', text: message ?? 'no worker' });
  const threads = globalThis.process?.getBuiltinModule?.('node:worker_threads');
  if (threads) return new threads.Worker(new URL('./worker.js', import.meta.url)).on('message', hear).on('error', fail);
  // Bundlers know a worker's source by this very form.
  const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
  worker.addEventListener('message', (event) => hear((event as MessageEvent).data));
  worker.addEventListener('error', (event) => fail(event as { message?: string }));
  return worker;
}

export class Workers implements Listener {
  readonly memory: WebAssembly.Memory;
  readonly imports: WebAssembly.Imports;
  private readonly workers: AnyWorker[] = [];

  constructor(
    private readonly machine: Machine,
    module: WebAssembly.Module,
    private readonly system: System,
  ) {
    if (typeof SharedArrayBuffer === 'undefined') {
      throw new ProgramError('a program with capabilities needs a page that is cross-origin isolated');
    }
    this.memory = new WebAssembly.Memory({ initial: 0, maximum: MOST_PAGES, shared: true });
    const spawn = (argument: number): number => {
      const worker = createWorker((news) => this.receive(news));
      worker.postMessage({ module, memory: this.memory, argument });
      return this.workers.push(worker);
    };
    this.imports = { wasi: { 'thread-spawn': spawn }, ecru: { wakeHost: () => this.receive({ kind: 'wake' }) } };
  }

  /** Idle workers do not keep Node running. */
  rest(isBusy: boolean): void {
    for (const worker of this.workers) worker[isBusy ? 'ref' : 'unref']?.();
  }

  end(): void {
    for (const worker of this.workers.splice(0)) worker.terminate();
  }

  private receive(news: WorkerNews): void {
    if (news.kind === 'wake') this.machine.post(() => {});
    else if (news.kind === 'write') this.system.write(news.descriptor, news.bytes);
    else this.machine.fail(news.kind === 'exit' ? new Exit(news.status) : new Error(news.text));
  }
}
