// The views of collections. `V` is what reading gives, and `I` what may be stored. Each has only members that its
// counterpart in JavaScript has, so that a plain array, `Map` or `Set` may be assigned to a field.

type Visitor<V, R> = (value: V, index: number) => R;

/** The methods that make a new array make a plain one. */
export interface HeapArray<V, I = V> extends Iterable<V> {
  [index: number]: V;
  /** A longer array is filled with empty values. */
  length: number;
  at(index: number): V | undefined;
  push(...values: I[]): number;
  pop(): V | undefined;
  shift(): V | undefined;
  unshift(...values: I[]): number;
  splice(start: number, count?: number, ...values: I[]): V[];
  fill(value: I, start?: number, end?: number): this;
  reverse(): HeapArray<V, I>;
  sort(compare?: (one: V, other: V) => number): this;
  slice(start?: number, end?: number): V[];
  concat(...values: (V | readonly V[])[]): V[];
  join(separator?: string): string;
  includes(value: V, start?: number): boolean;
  indexOf(value: V, start?: number): number;
  lastIndexOf(value: V, start?: number): number;
  forEach(visit: Visitor<V, void>): void;
  map<T>(convert: Visitor<V, T>): T[];
  flatMap<T>(convert: Visitor<V, T | readonly T[]>): T[];
  filter(test: Visitor<V, unknown>): V[];
  find(test: Visitor<V, unknown>): V | undefined;
  findIndex(test: Visitor<V, unknown>): number;
  some(test: Visitor<V, unknown>): boolean;
  every(test: Visitor<V, unknown>): boolean;
  reduce(add: (total: V, value: V, index: number) => V): V;
  reduce<T>(add: (total: T, value: V, index: number) => T, initial: T): T;
  keys(): IterableIterator<number>;
  values(): IterableIterator<V>;
  entries(): IterableIterator<[number, V]>;
}

export interface HeapSet<K> extends Iterable<K> {
  readonly size: number;
  has(key: K): boolean;
  add(key: K): this;
  delete(key: K): boolean;
  clear(): void;
  forEach(visit: (value: K, key: K) => void): void;
  keys(): IterableIterator<K>;
  values(): IterableIterator<K>;
  entries(): IterableIterator<[K, K]>;
}

export interface HeapMap<K, V, I = V> extends Iterable<[K, V]> {
  readonly size: number;
  has(key: K): boolean;
  get(key: K): V | undefined;
  set(key: K, value: I): this;
  delete(key: K): boolean;
  clear(): void;
  forEach(visit: (value: V, key: K) => void): void;
  keys(): IterableIterator<K>;
  values(): IterableIterator<V>;
  entries(): IterableIterator<[K, V]>;
}

export interface HeapWeakMap<K, V, I = V> {
  /** It counts entries whose keys have died since the last collection. */
  readonly size: number;
  has(key: K): boolean;
  get(key: K): V | undefined;
  set(key: K, value: I): this;
  delete(key: K): boolean;
}
