import { freeMetadata, MOST_BYTES, takeMetadata } from './allocator';
import { BLOCK_BYTES } from './block';

/** A growable array of unmanaged records in metadata, which no collection scans. All zeroes is an empty one. */
@unmanaged
export class Vector<T> {
  start: usize;
  length: u32;
  capacity: u32;

  @inline at(index: u32): T {
    return changetype<T>(this.start + <usize>index * offsetof<T>());
  }

  /** Makes room for `count` records in all. Records move when it grows. */
  @inline reserve(count: u32): bool {
    return count <= this.capacity || grow(changetype<Vector<Untyped>>(this), count, offsetof<T>());
  }

  /** Adds a record, for which there must be room. The caller sets all its fields. */
  @inline push(): T {
    return this.at(this.length++);
  }

  /** Removes a record by moving the last one to its place. */
  @inline remove(index: u32): void {
    memory.copy(changetype<usize>(this.at(index)), changetype<usize>(this.at(--this.length)), offsetof<T>());
  }
}

@unmanaged
class Untyped {}

export const VECTOR_BYTES = 12;

function grow(vector: Vector<Untyped>, count: u32, recordBytes: usize): bool {
  const oldBytes = <usize>vector.capacity * recordBytes;
  const bytes = max<u64>(max<u64>(<u64>count * recordBytes, <u64>oldBytes * 2), BLOCK_BYTES);
  const start: usize = bytes > MOST_BYTES ? 0 : takeMetadata(<usize>bytes);
  if (!start) return false;
  const old = vector.start;
  memory.copy(start, old, <usize>vector.length * recordBytes);
  vector.start = start;
  vector.capacity = <u32>(<usize>bytes / recordBytes);
  // Last, since a thread may end at any call.
  freeMetadata(old, oldBytes);
  return true;
}
