// One instance of a core, with its memory: all that the rest of the heap knows of WebAssembly.

import { At, INITIAL_PAGES, Pins, SEGMENT_ROWS, SEGMENT_SHIFT } from '../core/api/typed/layout.js';
import { RECORD_DESCRIPTOR } from '../core/recording/records.js';
import type { Listener } from '../inspect/subjects/subject.js';
import type { Codec } from './codecs/codec.js';
import { Registry } from './codecs/registry.js';
import { type Core, coreModule } from './core.js';
import { HeapFullError } from './errors.js';
import { Loans } from './loans.js';
import { Notices } from './notices.js';
import type { Settings } from './options.js';
import { PinList, PinTable } from './pins.js';
import { Scopes } from './views/scopes.js';

const BLOCK_BYTES = 4096;

/** There is always this much scratch memory: more than a piece of an image needs. */
export const SCRATCH_BYTES = 1 << 17;

/** What the core calls while it decodes an image. */
export interface ImageHost {
  readPiece(to: number): number;
  reject(fault: string): never;
}

export class Machine {
  /** Both are replaced when memory grows, so neither may be kept across an allocation. */
  data: DataView;
  bytes: Uint8Array;
  core!: Core;
  viewed!: PinList;
  working!: PinList;
  held!: PinTable;
  emptyBlob = 0;
  image: ImageHost | undefined;
  pauses = 0;
  /** Set while the heap is recorded. */
  listener: Listener | undefined;
  readonly notices: Notices = new Notices();
  readonly types: Registry = new Registry(this);
  readonly scopes: Scopes = new Scopes(this);
  readonly loans = new Loans(this);
  private readonly hasBarrier: boolean;
  private scratchStart = 0;
  private scratchBytes = 0;
  private printed = '';

  protected constructor(
    readonly settings: Settings,
    readonly memory: WebAssembly.Memory,
  ) {
    this.data = new DataView(this.memory.buffer);
    this.bytes = new Uint8Array(this.memory.buffer);
    this.hasBarrier = settings.shared || settings.collector !== 'mark-sweep';
  }

  /** The caller ends its loading. */
  static async start(settings: Settings): Promise<Machine> {
    const machine = new Machine(settings, new WebAssembly.Memory({ initial: INITIAL_PAGES }));
    await machine.instantiate(await coreModule(settings.collector));
    machine.startHeap();
    machine.equip();
    machine.core.beginLoading();
    return machine;
  }

  protected async instantiate(module: WebAssembly.Module): Promise<void> {
    this.core = (await WebAssembly.instantiate(module, this.imports())).exports as unknown as Core;
  }

  protected startHeap(): void {
    const { core, settings } = this;
    const blocks = Math.floor(settings.maxBytes / BLOCK_BYTES);
    if (!core.startHeap(blocks, settings.stress, settings.pauseTarget * 1000, Math.random() * 2 ** 32)) {
      throw new HeapFullError('the host has no memory for another heap');
    }
  }

  /** Takes the memory that a mutator always has. */
  protected equip(): void {
    this.viewed = new PinList(this, Pins.Viewed);
    this.working = new PinList(this, Pins.Working);
    this.held = new PinTable(this, Pins.Held);
    this.emptyBlob = this.core.theEmptyBlob();
    this.scratch(SCRATCH_BYTES, 'create');
  }

  protected imports(): WebAssembly.Imports {
    return {
      env: { memory: this.memory },
      host: {
        grew: () => {
          this.data = new DataView(this.memory.buffer);
          this.bytes = new Uint8Array(this.memory.buffer);
        },
        collected: (isMinor: number, bytesFreed: number, bytesUsed: number, nanoseconds: number) =>
          this.notices.collected({ kind: isMinor ? 'minor' : 'full', bytesFreed, bytesUsed, pause: nanoseconds / 1e6 }),
        died: (finalizer: number) => this.notices.died(finalizer),
        readPiece: (to: number) => this.image?.readPiece(to >>> 0),
        rejectImage: (fault: number) => this.image?.reject(this.text(fault)),
        rejectAsFull: () => {
          throw this.full('the image');
        },
      },
      // The core reads a clock, records, and prints before it gives up, through these functions of WASI.
      wasi: {
        clock_time_get: (_clock: number, _precision: bigint, to: number) => {
          const nanoseconds = this.now() * 1e6;
          this.data.setUint32(to, nanoseconds % 2 ** 32, true);
          this.data.setUint32(to + 4, nanoseconds / 2 ** 32, true);
          return 0;
        },
        fd_write: (descriptor: number, vector: number, count: number, written: number) => {
          if (descriptor < 0) {
            this.listener?.(descriptor - RECORD_DESCRIPTOR, vector >>> 0, count >>> 0, written >>> 0);
            return 0;
          }
          this.printed += this.text(this.word(vector), this.word(vector + 4));
          this.data.setUint32(written, this.word(vector + 4), true);
          return 0;
        },
        proc_exit: () => {
          throw new Error(this.printed.trim());
        },
      },
    };
  }

  /** In milliseconds. */
  protected now(): number {
    return performance.now();
  }

  /** One of the core's own messages. */
  text(start: number, length: number = this.bytes.indexOf(0, start) - start): string {
    return String.fromCharCode(...this.bytes.subarray(start, start + length));
  }

  /** What one of the core's checks returned. */
  fault(text: number): string | undefined {
    return text === 0 ? undefined : this.text(text);
  }

  requireOwn(codec: Codec, where: string): void {
    if (codec.machine !== this)
      throw new TypeError(`${where}: this view belongs to another heap. toPlain makes a copy.`);
  }

  word(address: number): number {
    return this.data.getUint32(address, true);
  }

  setWord(address: number, word: number): void {
    this.data.setUint32(address, word, true);
  }

  /** The key of the ephemeron in a slot, good until the next allocation; or 0. */
  weakKey(slot: number): number {
    return this.word(this.word(slot));
  }

  /** Comes between pinning an object in one list and unpinning it in another. */
  publishPins(): void {}

  /** Says that an object is about to leave `working`, and is needed until the next allocation. */
  keep(_object: number): void {}

  /** Runs `body`, which may read any object that is reachable, and must not allocate. `isSettled` is for an image. */
  alone<T>(body: () => T, _isSettled = false): T {
    return body();
  }

  /** Runs `body`, until whose end the objects that `fillPlain` shows stay where they are. */
  holding<T>(body: () => T): T {
    return body();
  }

  collect(): void {
    this.core.collectAll();
  }

  /** Every store of a reference into an object goes through here, for the collector's barrier. */
  link(slot: number, reference: number): void {
    if (this.hasBarrier) this.core.storeReference(slot, reference);
    else this.data.setUint32(slot, reference, true);
  }

  /** The address of a row of an array or a table. */
  row(rows: number, index: number, stride: number): number {
    let segment = this.word(rows + At.Data);
    if (this.word(rows + At.Capacity) > SEGMENT_ROWS) segment = this.word(segment + 4 * (index >>> SEGMENT_SHIFT));
    return segment + (index & (SEGMENT_ROWS - 1)) * stride;
  }

  full(where: string): HeapFullError {
    const paused = this.pauses > 0 ? ', and collection is paused' : '';
    return new HeapFullError(`${where}: the heap is full. Its maxBytes is ${this.settings.maxBytes}${paused}.`);
  }

  /** The address that an allocation returned. Throws if it failed. */
  granted(result: number, where: string): number {
    if (result === 0) throw this.full(where);
    return result >>> 0;
  }

  /** Room outside the heap, good until the next call. */
  scratch(bytes: number, where: string): number {
    if (bytes > this.scratchBytes) {
      const wanted = 2 ** Math.min(Math.ceil(Math.log2(bytes)), 31);
      this.scratchStart = this.granted(this.core.reserveScratch(wanted), where);
      this.scratchBytes = wanted;
    }
    return this.scratchStart;
  }
}
