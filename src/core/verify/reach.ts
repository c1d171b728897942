// A second, simple trace: breadth first, with marks of its own. It shares only `scan` with the collectors.

import { freeMetadata, takeMetadata } from '../blocks/allocator';
import { Block } from '../blocks/block';
import { VECTOR_BYTES, Vector } from '../blocks/vector';
import { settings } from '../settings';
import { clearBit, setBit, testBit } from '../spaces/bitmap';
import { groupOf } from '../spaces/objects';
import { fail } from '../system/console';
import { scan } from '../tracing/scan';

/** No two objects start within this many bytes of each other. */
const SPACING_SHIFT: usize = 4;

@unmanaged
class Reached {
  object: usize;
}

/** The objects reached so far, in the order in which they were. */
export const reached = changetype<Vector<Reached>>(memory.data(VECTOR_BYTES));

/** Holds the address of a bitmap of them. */
const marks = memory.data(4);

export function requireMemory(isThere: bool): void {
  if (!isThere) fail(text`ecru: out of memory for verifying the heap\n`);
}

/** @inline */
function markOf(address: usize): u32 {
  return <u32>((address - settings.leastAddress) >> SPACING_SHIFT);
}

export function beginReaching(): void {
  store<usize>(marks, takeMetadata(markOf(settings.greatestAddress) >> 3));
  requireMemory(load<usize>(marks) !== 0);
}

export function reach(object: usize): void {
  if (testBit(load<usize>(marks), markOf(object))) return;
  setBit(load<usize>(marks), markOf(object));
  requireMemory(reached.reserve(reached.length + 1));
  reached.push().object = object;
}

/** Has the tracer's inspector see the slots of the object that was reached as number `index`. Returns its group. */
export function scanReached(index: u32): Block {
  const object = reached.at(index).object;
  const group = changetype<Block>(groupOf(object));
  scan(object, group.description);
  return group;
}

export function endReaching(): void {
  while (reached.length) clearBit(load<usize>(marks), markOf(reached.at(--reached.length).object));
  freeMetadata(load<usize>(marks), 0);
}
