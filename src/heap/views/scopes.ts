// Which objects have views. Each is pinned for as long as its view is valid: until the scope that first asked for it
// ends, and beyond that while a root, a handle or a region holds it.

import type { ObjectCodec } from '../codecs/object.js';
import type { Machine } from '../machine.js';
import { addressOf, codecOf, expire, type ObjectView } from './view.js';

const LEAST_CAPACITY = 256;

/** After a scope that was larger than this, the tables start small again. */
const MOST_IDLE_CAPACITY = 1 << 16;

interface Lasting {
  view: ObjectView;
  holders: number;
  /** In the machine's table of held objects. */
  place: number;
}

export class Scopes {
  depth = 0;
  /** The views of the open scopes, as a stack beside the machine's list of viewed objects. */
  private views: (ObjectView | undefined)[] = [];
  // A hash table over that stack. A link is an index plus one, and chains start with the latest.
  private heads = new Int32Array(LEAST_CAPACITY);
  private links = new Int32Array(LEAST_CAPACITY);
  private readonly lasting = new Map<number, Lasting>();

  constructor(protected readonly machine: Machine) {}

  run<T>(body: () => T): T {
    // A stack overflow may have kept the last scope from closing.
    const mark = this.depth === 0 ? 0 : this.machine.viewed.length;
    this.depth++;
    try {
      return body();
    } finally {
      this.depth--;
      this.closeFrom(mark);
    }
  }

  require(where: string): void {
    if (this.depth === 0) throw new TypeError(`${where}: an object can be read only inside heap.scope(() => ...)`);
  }

  /** The view of an object, in the innermost scope unless an outer one has it. It never collects. */
  view(codec: ObjectCodec, object: number, where: string): ObjectView {
    const found = this.find(object);
    if (found !== undefined) return found;
    this.require(where);
    const { viewed } = this.machine;
    const index = viewed.length;
    if (index === this.links.length) this.resize(2 * index);
    const view = (codec.lastingViews > 0 && this.lasting.get(object)?.view) || codec.newView(object, where);
    const bucket = this.bucketOf(object);
    viewed.push(object, where);
    // No call comes between that one and these, where the stack could overflow.
    this.views[index] = view;
    this.links[index] = this.heads[bucket];
    this.heads[bucket] = index + 1;
    return view;
  }

  /** The view of an object, valid until as many calls of `release`. It needs no scope, and never collects. */
  hold(codec: ObjectCodec, object: number, where: string): ObjectView {
    let entry = this.lasting.get(object);
    if (!entry) {
      entry = { view: this.find(object) ?? codec.newView(object, where), holders: 0, place: 0 };
      entry.place = this.machine.held.add(object, where);
      this.lasting.set(object, entry);
      codec.lastingViews++;
    }
    entry.holders++;
    return entry.view;
  }

  release(view: ObjectView): void {
    const object = addressOf(view, 'release');
    const entry = this.lasting.get(object) as Lasting;
    if (--entry.holders > 0) return;
    if (this.find(object) === undefined) expire(view);
    this.lasting.delete(object);
    codecOf(view).whole.lastingViews--;
    this.machine.held.remove(entry.place);
  }

  /** Every view that is valid. */
  *all(): Generator<ObjectView> {
    for (let index = 0; index < this.machine.viewed.length; index++) yield this.views[index] as ObjectView;
    for (const { view } of this.lasting.values()) yield view;
  }

  /** Neighbours in the heap are neighbours here. */
  private bucketOf(object: number, capacity: number = this.heads.length): number {
    return ((object >>> 4) + Math.imul(object >>> 12, 0x9e3779b1)) & (capacity - 1);
  }

  private find(object: number): ObjectView | undefined {
    for (let link = this.heads[this.bucketOf(object)]; link !== 0; link = this.links[link - 1]) {
      if (this.machine.viewed.at(link - 1) === object) return this.views[link - 1];
    }
    return undefined;
  }

  private resize(capacity: number): void {
    const { viewed } = this.machine;
    const heads = new Int32Array(capacity);
    const links = new Int32Array(capacity);
    for (let index = 0; index < viewed.length; index++) {
      const bucket = this.bucketOf(viewed.at(index), capacity);
      links[index] = heads[bucket];
      heads[bucket] = index + 1;
    }
    this.heads = heads;
    this.links = links;
  }

  private closeFrom(mark: number): void {
    const { viewed } = this.machine;
    for (let index = viewed.length - 1; index >= mark; index--) {
      const object = viewed.at(index);
      const view = this.views[index] as ObjectView;
      if (codecOf(view).whole.lastingViews === 0 || !this.lasting.has(object)) expire(view);
      this.heads[this.bucketOf(object)] = this.links[index];
      this.views[index] = undefined;
      viewed.length = index;
    }
    viewed.cut(mark);
    if (mark > 0 || this.links.length <= MOST_IDLE_CAPACITY) return;
    this.views = [];
    this.resize(LEAST_CAPACITY);
  }
}
