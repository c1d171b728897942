// Arrays of pointers and of bytes. A short one is born in the nursery, and a long or pinned one old.
//
//   | header | length | elements ... |

import { MOST_BYTES } from '../../../blocks/allocator';
import { POINTER_FREE } from '../../../spaces/kinds';
import { groupOf } from '../../../spaces/objects';
import { LARGE_BYTES } from '../../../spaces/size-classes';
import { isYoung } from '../../../spaces/young';
import { copyBytes } from '../../../system/bulk';
import { alignUp } from '../../../system/memory';
import { lockRuntime, unlockRuntime } from '../capabilities/lock';
import { ask, capability, Request } from '../capability';
import { ELEMENTS, headerOf, lengthOf, Type, untag, VALUE_TAG } from '../objects';
import { allocateCell, allocateOld, chargeNursery, SCANNED } from './old';
import { isMajorDue, policy } from './policy';
import { noteWrites } from './remembered';

/** In a program with threads, going round to try again uses a little of the nursery. */
const RETRY_BYTES: usize = 64;

/** Returns null for the caller to unwind, and try again. */
function askForRoom(youngBytes: usize, oldBytes: usize): usize {
  capability.wanted = youngBytes + RETRY_BYTES;
  return ask(Request.Allocate, oldBytes);
}

/** Whether there must be a collection first. One that has just made room for these bytes is enough. */
function mustCollect(bytes: u64): bool {
  if (bytes > MOST_BYTES) return true;
  const isGranted = bytes <= policy.granted;
  policy.granted = 0;
  return !isGranted && (isMajorDue(<usize>bytes) || capability.heapPointer === capability.floor);
}

/** A length that is negative or absurd becomes one that no heap has room for. @inline */
function sizeFor(length: u64, shift: u64): u64 {
  return ELEMENTS + (((min<u64>(length, u32.MAX_VALUE) << shift) + 3) & ~3);
}

function allocateArray(type: Type, length: u64, shift: u64): usize {
  const bytes = sizeFor(length, shift);
  let array: usize = 0;
  if (bytes < LARGE_BYTES) {
    if (capability.heapPointer - capability.floor < bytes) return askForRoom(<usize>bytes, 0);
    array = capability.heapPointer -= <usize>bytes;
    store<usize>(array, headerOf(type));
  } else {
    lockRuntime();
    if (!mustCollect(bytes)) array = allocateOld(type, <usize>bytes, shift ? SCANNED : POINTER_FREE);
    unlockRuntime();
    if (!array) return askForRoom(0, <usize>min<u64>(bytes, MOST_BYTES));
  }
  store<usize>(array, <usize>length, 4);
  return array + VALUE_TAG;
}

/** @inline */
function elementsOf(pointer: usize): usize {
  return untag(pointer) + ELEMENTS;
}

// Each function that allocates returns null when its caller must unwind and try again.

export function newArray(length: u64, value: usize): usize {
  const array = allocateArray(Type.Array, length, 2);
  if (!array) return 0;
  const start = elementsOf(array);
  const bytes = (<usize>length) << 2;
  for (let slot = start; slot < start + bytes; slot += 4) store<usize>(slot, value);
  if (isYoung(value)) noteWrites(untag(array), start, bytes);
  return array;
}

export function copyArray(source: usize, from: u64, target: usize, to: u64, count: u64): void {
  const start = elementsOf(target) + ((<usize>to) << 2);
  copyBytes(start, elementsOf(source) + ((<usize>from) << 2), (<usize>count) << 2);
  noteWrites(untag(target), start, (<usize>count) << 2);
}

export function cloneArray(source: usize, from: u64, count: u64, isFrozen: u64): usize {
  const array = allocateArray(isFrozen ? Type.FrozenArray : Type.Array, count, 2);
  if (array) copyArray(source, from, array, 0, count);
  return array;
}

export function newByteArray(length: u64): usize {
  return allocateArray(Type.Bytes, length, 0);
}

/** What a pinned array's bytes are aligned to, at the least. */
const LEAST_ALIGNMENT: u64 = 16;

/** Marking does not read such a cell, so the array may begin anywhere in it. */
export function newPinnedByteArray(length: u64, wantedAlignment: u64): usize {
  const alignment = max(min<u64>(wantedAlignment, 1 << 30), LEAST_ALIGNMENT);
  const bytes = sizeFor(length, 0) + alignment;
  if (mustCollect(bytes)) return askForRoom(0, <usize>min<u64>(bytes, MOST_BYTES));
  const cell = allocateCell(<usize>bytes, POINTER_FREE);
  chargeNursery(<usize>bytes);
  const array = alignUp(cell + ELEMENTS, <usize>alignment) - ELEMENTS;
  store<usize>(array, headerOf(Type.PinnedBytes));
  store<usize>(array, <usize>length, 4);
  return array + VALUE_TAG;
}

export function isPinned(pointer: usize): u64 {
  const group = groupOf(pointer);
  return u64(load<usize>(untag(pointer)) === headerOf(Type.PinnedBytes) || (group !== null && !group.reciprocal));
}

export function resizeByteArray(pointer: usize, length: u64): usize {
  if (length <= lengthOf(untag(pointer))) {
    store<usize>(untag(pointer), <usize>length, 4);
    return pointer;
  }
  const array = newByteArray(length);
  if (array) copyBytes(elementsOf(array), elementsOf(pointer), lengthOf(untag(pointer)));
  return array;
}

export function compareBytes(first: usize, second: usize, count: usize): i64 {
  return memory.compare(first, second, count);
}
