// The public types of shared heaps. They are apart from the code, so that the package's types name no internals.

import type { Plain } from '../schema/infer.js';
import type { HeapArray, HeapMap } from '../views/interfaces.js';

/** What `heap.share()` returns. It may be cloned by `workerData` and `postMessage`, and is only for `Heap.attach`. */
export interface SharedHeap {
  readonly ecru: string;
}

/** What picks a number in a view of type `V`: an index, a key or the name of a field. */
type NumberKey<V> =
  V extends HeapArray<number | bigint, never>
    ? number
    : V extends HeapMap<infer Key, number | bigint, never>
      ? Key
      : { [Name in keyof V]: V[Name] extends number | bigint ? Name : never }[keyof V];

type NumberAt<V, K> =
  V extends HeapArray<infer N, never> ? N : V extends HeapMap<infer _Key, infer N, never> ? N : V[K & keyof V];

type Operation = <V extends object, K extends NumberKey<V>>(view: V, key: K, operand: NumberAt<V, K>) => NumberAt<V, K>;

/** Each changes a number in a struct, an array or a map in one step, and returns what it was. */
export interface HeapAtomics {
  add: Operation;
  sub: Operation;
  and: Operation;
  or: Operation;
  xor: Operation;
  exchange: Operation;
  compareExchange<V extends object, K extends NumberKey<V>>(
    view: V,
    key: K,
    expected: NumberAt<V, K>,
    value: NumberAt<V, K>,
  ): NumberAt<V, K>;
}

interface Wait {
  /** In milliseconds. */
  timeout?: number;
}

interface AsyncWait extends Wait {
  signal?: AbortSignal;
}

/** An array, used as a queue between threads. When its time is up, a put gives false, and a take undefined. */
export interface HeapQueue<V, I = V> {
  /** Adds to the end, once the array is shorter than the capacity. */
  put(value: I, options?: Wait): boolean;
  putAsync(value: I, options?: AsyncWait): Promise<boolean>;
  /** Removes the first element, once there is one. An object needs a scope. */
  take(options?: Wait): V | undefined;
  /** A view would expire, so this gives what `read` makes of the element, in a scope. That is `toPlain` by default. */
  takeAsync<R = Plain<V>>(options?: AsyncWait & { read?: (value: V) => R }): Promise<R | undefined>;
}
