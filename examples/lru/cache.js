// A cache of texts that drops the least recently used, and survives a restart.

import { Heap, map, string, struct, u32 } from 'ecru';

// A map keeps its keys in the order in which they were added, through `save` and `load` too. So the first key is the
// least recently used, if each use adds its key again.
const Entry = struct('Entry', { text: string, hits: u32 });
const Entries = map(string, Entry);

export class Cache {
  /** Goes on from the file, if there is one. */
  static async open(file, capacity) {
    const heap = await Heap.load(file).catch((error) => {
      if (error.code !== 'ENOENT') throw error;
      return Heap.create();
    });
    return new Cache(heap, file, capacity);
  }

  constructor(heap, file, capacity) {
    this.heap = heap;
    this.file = file;
    this.capacity = capacity;
    this.entries = heap.root('entries', Entries);
  }

  /** Returns the text, and how often it has been found. */
  get(key) {
    return this.heap.scope(() => {
      const entry = this.entries.get(key);
      if (!entry) return undefined;
      // The view keeps the entry alive while it is out of the map. Storing a view copies nothing.
      this.entries.delete(key);
      this.entries.set(key, entry);
      return { text: entry.text, hits: ++entry.hits };
    });
  }

  set(key, text) {
    this.entries.delete(key);
    this.entries.set(key, { text, hits: 0 });
    for (const oldest of this.entries.keys()) {
      if (this.entries.size <= this.capacity) break;
      this.entries.delete(oldest);
    }
  }

  save() {
    return this.heap.save(this.file);
  }
}
