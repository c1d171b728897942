// Any thread may have collected, so each looks for what concerns it: at the end of its outermost scope, and whenever
// its event loop hears of a collection.

import { EVENT_BYTES, FIRST_EVENT, MOST_EVENTS } from '../../core/api/typed/layout.js';
import { Notices } from '../notices.js';
import type { SharedMachine } from './machine.js';
import { changeOf } from './waiting.js';

/** The engine holds the waiter, so it must not hold the machine. */
function awaitCollection(notices: WeakRef<SharedNotices>, words: Int32Array, events: number, seen: number): void {
  changeOf(words, events, seen).then(() => {
    const count = notices.deref()?.poll();
    if (count !== undefined) awaitCollection(notices, words, events, count);
  });
}

export class SharedNotices extends Notices {
  /** 0 until there has been a listener or a finalizer. */
  private events = 0;
  private seen = 0;

  constructor(private readonly machine: SharedMachine) {
    super();
  }

  override expect(): void {
    if (this.events !== 0) {
      this.poll();
      return;
    }
    const { core, words } = this.machine;
    this.events = core.theEvents();
    this.seen = Atomics.load(words, this.events >>> 2);
    awaitCollection(new WeakRef(this), words, this.events, this.seen);
  }

  /** Posts the notices of the collections since the last call. Returns how many there have ever been. */
  poll(): number {
    const { machine, events } = this;
    const count = events && Atomics.load(machine.words, events >>> 2);
    if (count === this.seen) return count;
    // The oldest record may be being written over.
    for (let back = Math.min((count - this.seen) | 0, MOST_EVENTS - 1); back > 0; back--) {
      const event = events + FIRST_EVENT + ((count - back) & (MOST_EVENTS - 1)) * EVENT_BYTES;
      const read = (index: number): number => machine.data.getFloat64(event + 8 * index, true);
      this.collected({
        kind: read(0) ? 'minor' : 'full',
        bytesFreed: read(1),
        bytesUsed: read(2),
        pause: read(3) / 1e6,
      });
    }
    this.seen = count;
    this.finalizers.forEach((run, place) => {
      if (run && machine.word(machine.held.at(place)) === 0) this.died(place);
    });
    return count;
  }
}
