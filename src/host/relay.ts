// Carries records from the threads of a command to its supervisor. The runtime sends them under its own lock, so one
// thread at a time writes. A thread waits for the supervisor when the buffer is full, and at the records after which the
// supervisor looks at the heap. The world is stopped at those, so their time is left out of every thread's clock.

import { Record } from '../core/recording/records.js';
import { kindOfRecord } from './records.js';

const AWAITED = [Record.PauseStart, Record.PauseEnd, Record.Sample, Record.SnapshotWanted];

/** A time, a kind and three words. */
const RECORD_NUMBERS = 5;
const MOST_RECORDS = 1 << 14;

const milliseconds = (): number => performance.timeOrigin + performance.now();

export class Relay {
  /** How many records wait, and the time that counts as 0. */
  private readonly count: Int32Array;
  private readonly origin: Float64Array;
  private readonly numbers: Float64Array;

  constructor(readonly buffer = new SharedArrayBuffer(16 + 8 * RECORD_NUMBERS * MOST_RECORDS)) {
    this.count = new Int32Array(buffer, 0, 1);
    this.origin = new Float64Array(buffer, 8, 1);
    this.numbers = new Float64Array(buffer, 16);
  }

  /** The first thread to ask starts the clock. */
  now(): number {
    this.origin[0] ||= milliseconds();
    return milliseconds() - this.origin[0];
  }

  /** Takes the arguments of `fd_write`, if they are a record. `call` has the supervisor call `drain`. */
  send(descriptor: number, a: number, b: number, c: number, call: () => void): boolean {
    const kind = kindOfRecord(descriptor);
    if (kind === undefined) return false;
    const time = this.now();
    this.numbers.set([time, kind, a >>> 0, b >>> 0, c >>> 0], RECORD_NUMBERS * this.count[0]);
    const count = Atomics.add(this.count, 0, 1) + 1;
    const isAwaited = AWAITED.includes(kind);
    if (!isAwaited && count < MOST_RECORDS) return true;
    call();
    Atomics.wait(this.count, 0, count);
    if (isAwaited) this.origin[0] = milliseconds() - time;
    return true;
  }

  /** `mayGoOn` says afterwards whether to let the thread that waits do so. */
  drain(hear: (time: number, kind: Record, a: number, b: number, c: number) => void, mayGoOn: () => boolean): boolean {
    const { numbers } = this;
    for (let at = 0; at < RECORD_NUMBERS * Atomics.load(this.count, 0); at += RECORD_NUMBERS) {
      hear(numbers[at], numbers[at + 1], numbers[at + 2], numbers[at + 3], numbers[at + 4]);
    }
    if (!mayGoOn()) return false;
    Atomics.store(this.count, 0, 0);
    Atomics.notify(this.count, 0);
    return true;
  }
}
