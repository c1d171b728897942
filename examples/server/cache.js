// A cache that every thread of the server uses. It drops its oldest entries.

import { f64, map, string, struct, u32 } from 'ecru';

const Entry = struct('Entry', { text: string, madeBy: u32, hits: f64 });
const Totals = struct('Totals', { hits: f64, misses: f64 });

const CAPACITY = 100_000;

export class Cache {
  constructor(heap) {
    this.heap = heap;
    this.entries = heap.root('entries', map(string, Entry));
    this.totals = heap.root('totals', Totals);
  }

  /** Returns a key's entry as plain data. If there is none, it is what `make` returns. */
  get(key, make) {
    const { heap, entries, totals } = this;
    // The view stays good even if another thread drops the entry meanwhile.
    const found = heap.scope(() => {
      const entry = entries.get(key);
      return entry && { text: entry.text, madeBy: entry.madeBy, hits: heap.atomics.add(entry, 'hits', 1) + 1 };
    });
    heap.atomics.add(totals, found ? 'hits' : 'misses', 1);
    return found ?? this.add(key, { ...make(), hits: 0 });
  }

  add(key, entry) {
    const { heap, entries } = this;
    const trim = () => {
      for (const oldest of entries.keys()) {
        if (entries.size <= CAPACITY) break;
        entries.delete(oldest);
      }
    };
    entries.set(key, entry);
    // The lock keeps two threads from both making room. One that died in it has left nothing to repair.
    if (entries.size > CAPACITY) heap.lock(entries, trim, () => {});
    return entry;
  }

  get summary() {
    return { entries: this.entries.size, hits: this.totals.hits, misses: this.totals.misses };
  }
}
