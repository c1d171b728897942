// Allocating, resizing and freeing.

import { dropHeapLock, lockHeap, retakeHeapLock, unlockHeap } from '#threads';
import { heapBytes } from '../../blocks/allocator';
import { BLOCK_BYTES, Block, findBlock } from '../../blocks/block';
import { allocate, allocateAligned, allocateFromNextHole, allocateLarge } from '../../collectors/allocate';
import { freeObject } from '../../collectors/free';
import { hasSites, noteSite } from '../../recording/sites';
import { settings } from '../../settings';
import { CONSERVATIVE, kindAt, POINTER_FREE, POINTER_FREE_UNCOLLECTABLE, UNCOLLECTABLE } from '../../spaces/kinds';
import { largeCellBytes, resizeLarge } from '../../spaces/large';
import { baseOf, cellAt, cellIndex, groupOf } from '../../spaces/objects';
import { classOf, GRANULE_BYTES, LARGE_BYTES } from '../../spaces/size-classes';
import { bump, Hole, holeFor } from '../../spaces/small';
import { copyBytes } from '../../system/bulk';
import { fail } from '../../system/console';
import { alignUp, stringLength } from '../../system/memory';
import { warn } from './callbacks';
import { forgetNoise } from './noise';
import { typedKinds } from './procedures';
import { EINVAL, ENOMEM } from './results';
import { copyReferences, GC_end_stubborn_change, storeReference } from './stores';

export function outOfMemory(bytes: usize): usize {
  const took = lockHeap();
  warn(text`GC Warning: Out of Memory! Heap size: %lu MiB. Returning NULL!\n`, heapBytes() >> 20);
  unlockHeap(took);
  const dropped = dropHeapLock();
  const substitute = call_indirect<usize>(settings.outOfMemory, bytes);
  retakeHeapLock(dropped);
  // The program takes it for a new object, whose first stores need no barrier.
  if (substitute) GC_end_stubborn_change(substitute);
  return substitute;
}

/** Where an allocation that the link pass has inlined goes when its hole is used up. */
export function refillHole(hole: Hole, bytes: usize): usize {
  const object = allocateFromNextHole(hole);
  return object ? object : outOfMemory(bytes);
}

/** @inline */
function countUncollectable(bytes: usize): void {
  const took = lockHeap();
  settings.uncollectableBytes += bytes;
  unlockHeap(took);
}

export function GC_malloc_kind(bytes: usize, kind: u32): usize {
  let object: usize = bytes < LARGE_BYTES ? bump(holeFor(kind, classOf(bytes))) : 0;
  if (!object) object = allocate(bytes, kind);
  if (!object) return outOfMemory(bytes);
  if (kindAt(kind).uncollectable) countUncollectable(GC_size(object));
  return object;
}

/** Like `GC_malloc_kind`, for a collectable kind, and with no further call while its hole lasts. @inline */
export function allocateQuickly(bytes: usize, kind: u32): usize {
  if (bytes >= LARGE_BYTES) return GC_malloc_kind(bytes, kind);
  const hole = holeFor(kind, classOf(bytes));
  const object = bump(hole);
  return object ? object : refillHole(hole, bytes);
}

export function GC_malloc(bytes: usize): usize {
  return allocateQuickly(bytes, CONSERVATIVE);
}

export function GC_malloc_atomic(bytes: usize): usize {
  return allocateQuickly(bytes, POINTER_FREE);
}

export function GC_malloc_uncollectable(bytes: usize): usize {
  return GC_malloc_kind(bytes, UNCOLLECTABLE);
}

export function GC_malloc_atomic_uncollectable(bytes: usize): usize {
  return GC_malloc_kind(bytes, POINTER_FREE_UNCOLLECTABLE);
}

export function GC_generic_malloc_ignore_off_page(bytes: usize, kind: u32): usize {
  if (bytes < LARGE_BYTES || kindAt(kind).uncollectable) return GC_malloc_kind(bytes, kind);
  const object = allocateLarge(bytes, kind, BLOCK_BYTES, true);
  return object ? object : outOfMemory(bytes);
}

export function GC_malloc_ignore_off_page(bytes: usize): usize {
  return GC_generic_malloc_ignore_off_page(bytes, CONSERVATIVE);
}

export function GC_malloc_atomic_ignore_off_page(bytes: usize): usize {
  return GC_generic_malloc_ignore_off_page(bytes, POINTER_FREE);
}

export function GC_memalign(alignment: usize, bytes: usize): usize {
  const isPossible = alignment <= (<usize>1) << 31;
  const power = (<usize>1) << (32 - clz(max(alignment, GRANULE_BYTES) - 1));
  const object = isPossible ? allocateAligned(bytes, CONSERVATIVE, power) : 0;
  return object ? object : outOfMemory(bytes);
}

/** For the C++ headers' over-aligned types. `alignment` is a power of two. */
export function ecru_memalign_kind(alignment: usize, bytes: usize, kind: u32): usize {
  const object = allocateAligned(bytes, kind, alignment);
  if (!object) return outOfMemory(bytes);
  if (kindAt(kind).uncollectable) countUncollectable(GC_size(object));
  return object;
}

export function GC_posix_memalign(result: usize, alignment: usize, bytes: usize): i32 {
  if (alignment < sizeof<usize>() || alignment & (alignment - 1)) return EINVAL;
  const object = GC_memalign(alignment, bytes);
  if (!object) return ENOMEM;
  if (hasSites()) noteSite(object, 0);
  storeReference(result, object);
  return 0;
}

export function GC_valloc(bytes: usize): usize {
  return GC_memalign(BLOCK_BYTES, bytes);
}

export function GC_pvalloc(bytes: usize): usize {
  return GC_valloc(max(alignUp(bytes, BLOCK_BYTES), bytes));
}

/** Fills `copy`, which may be null, with a string of `length` characters of `width` bytes. */
export function copyString(copy: usize, string: usize, length: usize, width: usize = 1): usize {
  if (!copy) return 0;
  copyBytes(copy, string, length * width);
  store<u8>(copy + length * width, 0);
  if (width > 1) store<u32>(copy + length * width, 0);
  return copy;
}

export function wideLength(string: usize): usize {
  let length: usize = 0;
  while (load<u32>(string + 4 * length)) length++;
  return length;
}

export function GC_strndup(string: usize, limit: usize): usize {
  const length = stringLength(string, limit);
  return copyString(GC_malloc_atomic(length + 1), string, length);
}

export function GC_strdup(string: usize): usize {
  return string ? GC_strndup(string, usize.MAX_VALUE) : 0;
}

export function GC_wcsdup(string: usize): usize {
  const length = wideLength(string);
  return copyString(GC_malloc_atomic(4 * length + 4), string, length, 4);
}

/** The group of an object that the program says it owns. */
export function ownedGroup(object: usize, caller: usize): Block {
  const group = groupOf(object);
  if (!group || cellAt(group, cellIndex(group, object)) !== object) {
    fail(text`ecru: %s: %p is not the start of an object in the collected heap\n`, caller, object);
  }
  return changetype<Block>(group);
}

export function GC_free(object: usize): void {
  if (!object) return;
  const took = lockHeap();
  const group = ownedGroup(object, text`GC_free`);
  if (kindAt(group.kind).uncollectable) settings.uncollectableBytes -= group.cellBytes;
  if (group.description) forgetNoise(object, group.cellBytes);
  freeObject(group, object);
  unlockHeap(took);
}

/** Resizes an object where it is, if it fits and would not waste more than half its room. */
export function resizeInPlace(group: Block, object: usize, bytes: usize): bool {
  const room = group.reciprocal ? group.cellBytes : group.bytes;
  if (bytes >= room || bytes < room >> 1) return false;
  const old = group.cellBytes;
  if (bytes < old) forgetNoise(object + bytes, old - bytes);
  if (!group.reciprocal) {
    resizeLarge(group, largeCellBytes(bytes));
    if (kindAt(group.kind).uncollectable) countUncollectable(group.cellBytes - old);
  }
  // What was cut off must not keep objects alive, and what is added must be zero.
  const kept = min(bytes, old);
  if (kindAt(group.kind).zeroes) memory.fill(object + kept, 0, group.cellBytes - kept);
  return true;
}

/** Copies an object into `copy`, which may be null, and frees it. */
export function moveObject(copy: usize, object: usize, bytes: usize): usize {
  if (!copy) return 0;
  copyReferences(copy, object, min(bytes, GC_size(object)));
  GC_free(object);
  return copy;
}

export function GC_realloc(object: usize, bytes: usize): usize {
  if (!object) return GC_malloc(bytes);
  if (!bytes) {
    GC_free(object);
    return 0;
  }
  const group = ownedGroup(object, text`GC_realloc`);
  const kind: u32 = group.kind;
  // An explicitly typed object would lose its description, so it becomes a conservative one.
  if (kind && (kind === typedKinds.single || kind === typedKinds.array))
    return moveObject(GC_malloc(bytes), object, bytes);
  return resizeInPlace(group, object, bytes) ? object : moveObject(GC_malloc_kind(bytes, kind), object, bytes);
}

export function GC_base(address: usize): usize {
  return baseOf(address);
}

export function GC_size(object: usize): usize {
  const group = groupOf(object);
  return group ? group.cellBytes : 0;
}

export function GC_is_heap_ptr(address: usize): i32 {
  const block = findBlock(address);
  return i32(block !== null && (block.reciprocal !== 0 || groupOf(address) !== null));
}

export function GC_get_kind_and_size(object: usize, size: usize): i32 {
  const group = ownedGroup(baseOf(object), text`GC_get_kind_and_size`);
  if (size) store<usize>(size, group.cellBytes);
  return group.kind;
}

/** Stores a list of new objects, linked through their first words, at `result`. It is empty if the heap is full. */
export function GC_generic_malloc_many(bytes: usize, kind: u32, result: usize): void {
  // The collector would not follow the links of other kinds, so their lists hold one object.
  let count = kind === CONSERVATIVE ? max<usize>(LARGE_BYTES / max(bytes, 2 * GRANULE_BYTES), 1) : 1;
  let list: usize = 0;
  for (; count; count--) {
    // The caller has counted the byte past the end.
    const object = allocate(bytes ? bytes - 1 : 0, kind);
    if (!object) break;
    if (hasSites()) noteSite(object, 0);
    storeReference(object, list);
    list = object;
  }
  storeReference(result, list);
}

const many = memory.data(4);

export function GC_malloc_many(bytes: usize): usize {
  GC_generic_malloc_many(max(bytes + 1, bytes), CONSERVATIVE, many);
  return load<usize>(many);
}

export function GC_abort_on_oom(): void {
  fail(text`Insufficient memory for the allocation\n`);
}

// These differ only in collectors that have more to say about them.
export {
  GC_malloc as GC_malloc_stubborn,
  GC_malloc_kind as GC_generic_malloc,
  GC_malloc_kind as GC_generic_malloc_uncollectable,
  GC_malloc_kind as GC_generic_or_special_malloc,
};
