// One thread's instance of a shared core.
//
// JavaScript reads and writes an object directly only while it is new, or while it keeps the object's guard. Otherwise
// the core copies between the slot and one of this thread's registers, which a codec then takes for the slot.

import { Content, Register } from '../../core/api/typed/layout.js';
import type { Codec, Staged } from '../codecs/codec.js';
import { CLASSES, type Classes, Registry } from '../codecs/registry.js';
import { HeapFullError, WaitError } from '../errors.js';
import { Machine } from '../machine.js';
import type { Settings } from '../options.js';
import { Scopes } from '../views/scopes.js';
import { SharedArrayCodec } from './arrays.js';
import { type SharedCore, sharedModule, slotContent } from './core.js';
import { Lifeline } from './lifeline.js';
import { SharedNotices } from './notices.js';
import { SharedRecordCodec, SharedUnionCodec } from './records.js';
import { SharedTableCodec, SharedWeakTableCodec } from './tables.js';
import { maySleep } from './waiting.js';

const SHARED_CLASSES = {
  ...CLASSES,
  struct: SharedRecordCodec,
  union: SharedUnionCodec,
  array: SharedArrayCodec,
  set: SharedTableCodec,
  map: SharedTableCodec,
  weakMap: SharedWeakTableCodec,
} as Classes;

const PAGE_BYTES = 1 << 16;

/** Some engines have no array of 2 ** 32 bytes. */
const MOST_PAGES = (1 << 16) - 1;

/** Besides a share of the heap: the collector's tables whose size is fixed, and those of each thread. */
const FIXED_BYTES = 64 * 2 ** 20;

/** How long an image waits for other threads to release their locks. */
const LOCK_SECONDS = 10;
const SLEEPS_PER_SECOND = 100;

function reserveMemory({ maxBytes }: Settings): WebAssembly.Memory {
  const pages = Math.min(Math.ceil((1.5 * maxBytes + FIXED_BYTES) / PAGE_BYTES), MOST_PAGES);
  try {
    return new WebAssembly.Memory({ initial: pages, maximum: pages, shared: true });
  } catch (cause) {
    throw new HeapFullError(`the host cannot reserve a shared heap whose maxBytes is ${maxBytes}. Give less.`, {
      cause,
    });
  }
}

class SharedScopes extends Scopes {
  override run<T>(body: () => T): T {
    try {
      return super.run(body);
    } finally {
      if (this.depth === 0) (this.machine as SharedMachine).leaveScopes();
    }
  }
}

export class SharedMachine extends Machine {
  declare core: SharedCore;
  override readonly notices: SharedNotices = new SharedNotices(this);
  override readonly types: Registry = new Registry(this, SHARED_CLASSES);
  override readonly scopes: Scopes = new SharedScopes(this);
  readonly maySleep = maySleep();
  /** A DataView may read and write a word one byte at a time. This never does. */
  readonly words: Int32Array;
  registers = 0;
  private lifeline!: Lifeline;

  private constructor(
    settings: Settings,
    memory: WebAssembly.Memory,
    readonly module: WebAssembly.Module,
  ) {
    super(settings, memory);
    this.words = new Int32Array(memory.buffer);
  }

  static override async start(settings: Settings): Promise<SharedMachine> {
    const machine = new SharedMachine(settings, reserveMemory(settings), await sharedModule(settings.collector));
    await machine.join();
    machine.startHeap();
    machine.equip();
    machine.core.beginLoading();
    return machine;
  }

  static async attach(
    settings: Settings,
    memory: WebAssembly.Memory,
    module: WebAssembly.Module,
  ): Promise<SharedMachine> {
    const machine = new SharedMachine(settings, memory, module);
    await machine.join();
    machine.equip();
    return machine;
  }

  private async join(): Promise<void> {
    await this.instantiate(this.module);
    this.registers = this.granted(this.core.newMember(!this.maySleep), 'attach');
    this.lifeline = new Lifeline(this);
    this.core.join(this.registers);
  }

  protected override imports(): WebAssembly.Imports {
    const imports = super.imports();
    imports.host.probed = () => this.lifeline.renew();
    return imports;
  }

  /** Each thread's own clock starts with it. */
  protected override now(): number {
    return performance.timeOrigin + performance.now();
  }

  override word(address: number): number {
    return this.words[address >>> 2] >>> 0;
  }

  override setWord(address: number, word: number): void {
    this.words[address >>> 2] = word;
  }

  /** The register that has what was last fetched from a slot of this type. */
  fetched(codec: Codec): number {
    return this.registers + (codec.isReference ? Register.Found : Register.Number);
  }

  /** Copies a slot of a pinned object, and returns the register. */
  fetch(codec: Codec, slot: number): number {
    this.core.fetchField(slot, slotContent(codec));
    return this.fetched(codec);
  }

  /** Puts a value outside the heap, from where the core is to store it. */
  deposit(address: number, codec: Codec, staged: Staged): void {
    if (codec.isReference) this.setWord(address, staged as number);
    else codec.put(address, staged);
  }

  give(codec: Codec, staged: Staged): void {
    this.deposit(this.registers + Register.Given, codec, staged);
  }

  /** Runs `body`, which has none of the program's code in it, and uses no other guard. */
  guarded<T>(guard: number, isForWriting: boolean, body: () => T): T {
    this.core.keepGuard(guard, isForWriting);
    try {
      return body();
    } finally {
      this.core.releaseGuard();
    }
  }

  /** Keeps an idle thread from holding the last objects that it used. */
  leaveScopes(): void {
    this.notices.poll();
    if (this.working.length > 0) return;
    const { registers } = this;
    this.setWord(registers + Register.Made, 0);
    this.setWord(registers + Register.Found, 0);
    this.setWord(registers + Register.FoundWeakly, 0);
  }

  override weakKey(slot: number): number {
    this.core.fetchField(slot, Content.Weak);
    return this.word(this.registers + Register.FoundWeakly);
  }

  /** Another thread may be collecting, and reads the lists one after another. A call of the core waits for it. */
  override publishPins(): void {
    this.core.publishPins();
  }

  override keep(object: number): void {
    this.core.keep(object);
  }

  override alone<T>(body: () => T, isSettled = false): T {
    if (!isSettled) {
      this.core.stopOthers();
    } else if (!this.core.stopOthersBetweenLocks(LOCK_SECONDS * SLEEPS_PER_SECOND)) {
      throw new WaitError('busy', `save: another thread has been in heap.lock for ${LOCK_SECONDS} seconds`);
    }
    try {
      return body();
    } finally {
      this.core.startOthers();
    }
  }

  /** What `body` has put in `working` or in a register is let go of afterwards. */
  override holding<T>(body: () => T): T {
    const mark = this.working.length;
    try {
      return body();
    } finally {
      // An ephemeron must not stay in a register, where it could outlive its weak map.
      this.core.forget();
      this.working.cut(mark);
    }
  }

  override collect(): void {
    super.collect();
    this.notices.poll();
  }
}
