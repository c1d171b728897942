// The typed heap: see docs/typed-heap.md.

import { SCALARS } from './heap/schema/types.js';

export { HeapFullError, ImageError, WaitError } from './heap/errors.js';
export { Heap, type HeapStats } from './heap/heap.js';
export type { Handle, Lasting, Region, WeakHandle } from './heap/lasting.js';
export type { CollectionEvent } from './heap/notices.js';
export type { HeapOptions } from './heap/options.js';
export type { Input, Plain, View } from './heap/schema/infer.js';
export type {
  ArrayType,
  MapType,
  ObjectType,
  OptionalType,
  Scalar,
  SetType,
  StructType,
  Type,
  UnionType,
  WeakMapType,
  WeakType,
} from './heap/schema/types.js';
export { array, map, optional, set, struct, union, weak, weakMap } from './heap/schema/types.js';
export type { HeapAtomics, HeapQueue, SharedHeap } from './heap/shared/interfaces.js';
export type { HeapArray, HeapMap, HeapSet, HeapWeakMap } from './heap/views/interfaces.js';
export { toPlain } from './heap/views/plain.js';

export const { i8, u8, i16, u16, i32, u32, i64, u64, f32, f64, bigint, bool, string, bytes } = SCALARS;
