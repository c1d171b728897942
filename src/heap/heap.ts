import { Statistic } from '../core/api/typed/layout.js';
import { snapshotPieces } from '../inspect/graph/write.js';
import { isBytes } from './codecs/blobs.js';
import { requireFunction, wrongType } from './errors.js';
import { graphOf } from './graph.js';
import {
  addFinalizer,
  lasting,
  newHandle,
  newObject,
  newRegion,
  newWeakHandle,
  objectOf,
  pinBytes,
} from './handles.js';
import { readImage } from './image/decode.js';
import { writeImage } from './image/encode.js';
import { Files } from './image/files.js';
import { bytesSource, gatherBytes } from './image/memory.js';
import type { Sink } from './image/pieces.js';
import type { Handle, Lasting, Region, WeakHandle } from './lasting.js';
import { Machine } from './machine.js';
import type { CollectionEvent } from './notices.js';
import { currentObserver } from './observer.js';
import { type HeapOptions, settingsFrom } from './options.js';
import { OwnRoots, type Roots } from './roots.js';
import type { BytesKey, Input, View } from './schema/infer.js';
import type { ObjectType } from './schema/types.js';
import type { Sharing } from './shared/index.js';
import type { HeapAtomics, HeapQueue, SharedHeap } from './shared/interfaces.js';
import { verify } from './verify.js';
import type { HeapArray } from './views/interfaces.js';

export interface HeapStats {
  /** In objects, including the garbage that has not been collected yet. */
  bytesUsed: number;
  /** In objects and the free room among them. This is what `maxBytes` limits. */
  heapBytes: number;
  /** Since the heap was created or loaded. */
  bytesAllocated: number;
  bytesFreed: number;
  collections: number;
  /** In milliseconds. */
  totalPause: number;
  longestPause: number;
}

const isPath = (file: unknown): file is string | URL =>
  (typeof file === 'string' && file !== '') || file instanceof URL;

/** The one `Heap` that this thread has for each shared heap. */
const sharedHeaps = new WeakMap<Sharing, Heap>();

/** A collected heap of typed objects, outside JavaScript's own. */
export class Heap {
  readonly #machine: Machine;
  readonly #roots: Roots;
  readonly #files: Files | undefined;
  readonly #sharing: Sharing | undefined;

  private constructor(machine: Machine, files: Files | undefined, sharing?: Sharing) {
    if (!(machine instanceof Machine)) throw new TypeError('a heap comes from `await Heap.create()` or `Heap.load`');
    this.#machine = machine;
    this.#roots = sharing?.roots ?? new OwnRoots(machine);
    this.#files = files;
    this.#sharing = sharing;
    if (sharing) sharedHeaps.set(sharing, this);
  }

  static async create(options: HeapOptions = {}): Promise<Heap> {
    return Heap.#start(options, () => {});
  }

  static async #start(options: HeapOptions, load: (heap: Heap) => void): Promise<Heap> {
    const observer = currentObserver();
    const settings = settingsFrom({ ...settingsFrom(options), ...observer?.options });
    const sharing = settings.shared ? await (await import('./shared/index.js')).Sharing.create(settings) : undefined;
    const machine = sharing?.machine ?? (await Machine.start(settings));
    const files = await Files.open();
    const { core, memory } = machine;
    const heap = machine.alone(() => {
      const heap = new Heap(machine, files, sharing);
      load(heap);
      core.endLoading();
      return heap;
    });
    if (sharing) {
      observer?.noteShared?.();
      return heap;
    }
    const walk = () => graphOf(machine, heap.#roots.list());
    machine.listener = observer?.attach({ collector: settings.collector, core, memory, walk });
    return heap;
  }

  /** A new heap with the roots of an image, from a file or from bytes. An image does not record any options. */
  static async load(image: string | URL | Uint8Array | ArrayBuffer, options: HeapOptions = {}): Promise<Heap> {
    const from = image instanceof ArrayBuffer ? new Uint8Array(image) : image;
    if (!isPath(from) && !isBytes(from)) throw wrongType('load', 'a path or bytes', from);
    return Heap.#start(options, (heap) => {
      if (isPath(from)) heap.#fileSystem('load').read(from, (source) => readImage(heap.#machine, heap.#roots, source));
      else readImage(heap.#machine, heap.#roots, bytesSource(from));
    });
  }

  /** This thread's `Heap` for what another's `share` returned. It is the same one each time. */
  static async attach(shared: SharedHeap): Promise<Heap> {
    const files = await Files.open();
    const sharing = await (await import('./shared/index.js')).Sharing.attach(shared);
    return sharedHeaps.get(sharing) ?? new Heap(sharing.machine, files, sharing);
  }

  /** A value that `workerData` or `postMessage` takes to another thread, for `Heap.attach`. */
  share(): SharedHeap {
    return this.#shared('share').share();
  }

  /**
   * Runs `body` while this thread alone has an object's lock, and in a scope if none is open. If the last holder ended
   * while it held the lock, `repair` runs first; without that, this one call throws a `WaitError`.
   */
  lock<R>(view: object, body: () => R, repair?: () => void): R {
    const [, object] = objectOf(this.#machine, view, 'lock');
    requireFunction('lock', body);
    if (repair !== undefined) requireFunction('lock', repair);
    if (Reflect.get(body, Symbol.toStringTag) === 'AsyncFunction') {
      throw new TypeError('lock: the function is async, and the lock would end at its first await');
    }
    const sharing = this.#sharing;
    const run = sharing ? () => sharing.lock(view, object, body, repair) : body;
    return this.#machine.scopes.depth === 0 ? this.scope(run) : run();
  }

  get atomics(): HeapAtomics {
    return this.#shared('atomics').atomics;
  }

  /** Makes an array a queue between threads. Its view must stay valid. `put` waits while it has `capacity` elements. */
  queue<V, I>(array: HeapArray<V, I>, options: { capacity?: number } = {}): HeapQueue<V, I> {
    return this.#shared('queue').queue(array, options) as HeapQueue<V, I>;
  }

  /**
   * The object with this name, which images hold. Its view is valid outside scopes. On first use it is a copy of
   * `initial`, or else empty. Afterwards the type must be the same.
   */
  root<T extends ObjectType>(name: string, type: T, initial?: Input<T>): View<T> {
    if (typeof name !== 'string') throw wrongType('root', 'a name first', name);
    return this.#roots.open(name, type, initial) as View<T>;
  }

  rootNames(): string[] {
    return this.#roots.names();
  }

  /** Returns whether there was such a root. */
  deleteRoot(name: string): boolean {
    return this.#roots.delete(name);
  }

  /** Runs `body`, and returns its result. The views that it gets are valid until it returns. */
  scope<R>(body: () => R): R {
    requireFunction('scope', body);
    const { scopes, notices } = this.#machine;
    const result = scopes.run(body);
    if (notices.isWaiting && scopes.depth === 0) notices.deliver();
    return result;
  }

  /** Copies plain data to a new object, and returns its view in the open scope. */
  alloc<T extends ObjectType>(type: T, value: Input<T>): View<T> {
    const { scopes } = this.#machine;
    scopes.require('alloc');
    const [codec, object] = newObject(this.#machine, type, value);
    return scopes.view(codec, object, codec.label) as View<T>;
  }

  /** Keeps an object alive, and its view valid outside scopes, until the handle is released. */
  hold<V extends object>(view: V): Handle<V> {
    return newHandle(this.#machine, view) as Handle<V>;
  }

  region(): Region {
    return newRegion(this.#machine);
  }

  /** The bytes in a field, an element or an entry, as an array whose changes count until the handle is released. */
  pin<V extends object>(view: V, key: BytesKey<V>): Handle<Uint8Array> {
    return pinBytes(this.#machine, view, key);
  }

  /** A reference that does not keep its object alive. */
  weakRef<V extends object>(view: V): WeakHandle<V> {
    return newWeakHandle(this.#machine, view) as WeakHandle<V>;
  }

  /** Calls `finalize` once after an object has been collected, unless the result is released first. */
  onFree(view: object, finalize: () => void): Lasting {
    return addFinalizer(this.#machine, view, finalize);
  }

  /** Calls `listener` after each collection, until the result is released. */
  onCollection(listener: (event: CollectionEvent) => void): Lasting {
    requireFunction('onCollection', listener);
    const { listeners } = this.#machine.notices;
    this.#machine.notices.expect();
    const own = (event: CollectionEvent): void => listener(event);
    listeners.add(own);
    return lasting(() => listeners.delete(own));
  }

  /** Frees all that is unreachable, even in a paused heap, and then calls finalizers and listeners. */
  collect(): void {
    this.#sharing?.roots.prune();
    this.#machine.collect();
    this.#machine.notices.deliver();
  }

  /** No collection starts by itself until `resume` has been called as often as this. */
  pause(): void {
    this.#machine.pauses++;
    this.#machine.core.setPaused(true);
  }

  resume(): void {
    if (this.#machine.pauses === 0) throw new TypeError('resume: the heap is not paused');
    this.#machine.core.setPaused(--this.#machine.pauses > 0);
  }

  stats(): HeapStats {
    const start = this.#machine.core.readStatistics() >>> 0;
    const read = (statistic: Statistic): number => this.#machine.data.getFloat64(start + 8 * statistic, true);
    return {
      bytesUsed: read(Statistic.BytesUsed),
      heapBytes: read(Statistic.HeapBytes),
      bytesAllocated: read(Statistic.BytesAllocated),
      bytesFreed: read(Statistic.BytesFreed),
      collections: read(Statistic.Collections),
      totalPause: read(Statistic.TotalPause) / 1e6,
      longestPause: read(Statistic.LongestPause) / 1e6,
    };
  }

  /** Checks every reachable object against its type, and the collector's tables. Throws at the first fault. */
  verify(): void {
    this.#machine.alone(() => verify(this.#machine, this.#roots.list()));
  }

  /** Writes an image of what the roots lead to now. Whenever the process dies, the file is the old one or the new. */
  async save(file: string | URL): Promise<void> {
    if (!isPath(file)) throw wrongType('save', 'a path', file);
    await this.#fileSystem('save').replace('save', file, (sink) => this.#writeImage(sink));
  }

  /** The image that `save` would write. */
  toBytes(): Uint8Array<ArrayBuffer> {
    return gatherBytes((sink) => this.#writeImage(sink));
  }

  #writeImage(sink: Sink): void {
    this.#machine.alone(() => writeImage(this.#machine, this.#roots.list(), sink), true);
  }

  /** Writes what is alive now as a `.heapsnapshot` file, for `ecru why` and Chrome's DevTools. */
  snapshot(file: string | URL): Promise<void>;
  /** The same as pieces of that file, each made when it is asked for. */
  snapshot(): Iterable<Uint8Array<ArrayBuffer>>;
  snapshot(file?: string | URL): Promise<void> | Iterable<Uint8Array<ArrayBuffer>> {
    if (file !== undefined) return this.#writeSnapshot(file);
    const graph = this.#machine.alone(() => graphOf(this.#machine, this.#roots.list()));
    return { [Symbol.iterator]: () => snapshotPieces(graph) };
  }

  async #writeSnapshot(file: string | URL): Promise<void> {
    if (!isPath(file)) throw wrongType('snapshot', 'a path', file);
    if (!this.#files) throw new TypeError('snapshot: this host has no files. Use new Blob([...heap.snapshot()]).');
    await this.#files.replace('snapshot', file, (sink) => {
      let position = 0;
      for (const piece of this.snapshot()) {
        sink(piece, position);
        position += piece.length;
      }
    });
  }

  #shared(where: string): Sharing {
    if (!this.#sharing) throw new TypeError(`${where}: this heap is not shared. Make it with { shared: true }.`);
    return this.#sharing;
  }

  #fileSystem(where: string): Files {
    if (!this.#files) throw new TypeError(`${where}: this host has no files. Use heap.toBytes() and Heap.load(bytes).`);
    return this.#files;
  }
}
