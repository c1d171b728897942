// All that only a shared heap has. `Heap` imports it when it is first needed.

import { wrongType } from '../errors.js';
import type { Settings } from '../options.js';
import { codecOf, type ObjectView } from '../views/view.js';
import { atomicsOf } from './atomics.js';
import { BUILD } from './binaries.js';
import type { HeapAtomics, SharedHeap } from './interfaces.js';
import { withLock } from './locks.js';
import { SharedMachine } from './machine.js';
import type { SharedObjectCodec } from './objects.js';
import { Queue } from './queue.js';
import { SharedRoots } from './roots.js';
import { requireThreads } from './waiting.js';

interface Ticket extends SharedHeap {
  /** A memory that has been cloned does not say which one it is. */
  id: string;
  settings: Settings;
  memory: WebAssembly.Memory;
  module: WebAssembly.Module;
}

/** A thread attaches a heap once, so that each object has one view there, and its locks one holder. */
const attached = new Map<string, Promise<WeakRef<Sharing>>>();

const dropped = new FinalizationRegistry<[string, unknown]>(([id, entry]) => {
  if (attached.get(id) === entry) attached.delete(id);
});

/** A view keeps its machine alive, and so all the rest. */
const byMachine = new WeakMap<SharedMachine, Sharing>();

function ticketFrom(value: unknown): Ticket {
  const ticket = value as Ticket | undefined;
  if (typeof ticket?.ecru !== 'string') throw wrongType('attach', 'what heap.share() returns', value);
  if (ticket.ecru !== BUILD) throw new TypeError('attach: the heap was made by another version of ecru');
  if (!(ticket.memory instanceof WebAssembly.Memory && ticket.module instanceof WebAssembly.Module)) {
    throw new TypeError(
      'attach: the value has lost its memory. Pass it by workerData or postMessage, and not as JSON.',
    );
  }
  return ticket;
}

/** One thread's part in a shared heap. */
export class Sharing {
  readonly roots: SharedRoots;
  readonly atomics: HeapAtomics;

  private constructor(
    readonly machine: SharedMachine,
    private readonly id: string,
  ) {
    this.roots = new SharedRoots(machine);
    this.atomics = atomicsOf(machine);
    byMachine.set(machine, this);
  }

  static async create(settings: Settings): Promise<Sharing> {
    requireThreads();
    const id = crypto.getRandomValues(new Uint32Array(4)).join();
    const sharing = new Sharing(await SharedMachine.start(settings), id);
    Sharing.note(id, Promise.resolve(sharing));
    return sharing;
  }

  static async attach(value: unknown): Promise<Sharing> {
    const { id, settings, memory, module } = ticketFrom(value);
    requireThreads();
    for (let entry = attached.get(id); entry; entry = attached.get(id)) {
      const sharing = (await entry).deref();
      if (sharing) return sharing;
      if (attached.get(id) === entry) attached.delete(id);
    }
    const attaching = SharedMachine.attach(settings, memory, module).then((machine) => new Sharing(machine, id));
    Sharing.note(id, attaching);
    return attaching;
  }

  private static note(id: string, attaching: Promise<Sharing>): void {
    const entry: Promise<WeakRef<Sharing>> = attaching.then((sharing) => {
      dropped.register(sharing, [id, entry]);
      return new WeakRef(sharing);
    });
    attached.set(id, entry);
    entry.catch(() => attached.delete(id));
  }

  share(): SharedHeap {
    const { settings, memory, module } = this.machine;
    const ticket: Ticket = { ecru: BUILD, id: this.id, settings: { ...settings }, memory, module };
    return ticket;
  }

  lock<R>(view: object, object: number, body: () => R, repair?: () => void): R {
    return withLock(codecOf(view as ObjectView) as SharedObjectCodec, object, body, repair);
  }

  queue(view: unknown, options: { capacity?: number }): Queue {
    return new Queue(this.machine, view, options);
  }
}
