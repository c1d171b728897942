// Objects that are marked and not yet scanned. When the stack can grow no further, an object's block goes on a
// list instead, and all its marked objects are scanned again later: marking never needs memory that it lacks.

import { blocks, freeMetadata, takeMetadata } from '../blocks/allocator';
import { BLOCK_SHIFT, Block } from '../blocks/block';
import { groupOf, OVERFLOWED } from '../spaces/objects';

/** An entry is an address, then its description. */
export const ENTRY_BYTES: usize = 8;

/** The most entries that scanning one entry adds. Above `limit` there is always room for that many. */
export const MOST_PUSHES: usize = 64;

const FIRST_BYTES: usize = 16 * 1024;

/** In a heap that has a maximum, the stack takes at most this share of it on top. */
const SHARE_SHIFT: usize = 5;

@unmanaged
class MarkStack {
  base: usize;
  top: usize;
  limit: usize;
  bytes: usize;
  overflowed: Block | null;
  /** How often the stack has been full. */
  overflows: u32;
}

export const markStack = changetype<MarkStack>(memory.data(offsetof<MarkStack>()));

/** Returns false when there is no memory for a larger stack. */
export function growMarkStack(): bool {
  const bytes = max(markStack.bytes * 2, FIRST_BYTES);
  const allowed = blocks.maximum ? (<usize>blocks.maximum) << (BLOCK_SHIFT - SHARE_SHIFT) : usize.MAX_VALUE >> 2;
  const base: usize = bytes > max(allowed, FIRST_BYTES) ? 0 : takeMetadata(bytes);
  if (!base) return false;
  const used = markStack.top - markStack.base;
  memory.copy(base, markStack.base, used);
  freeMetadata(markStack.base, markStack.bytes);
  markStack.base = base;
  markStack.top = base + used;
  markStack.limit = base + bytes - MOST_PUSHES * ENTRY_BYTES;
  markStack.bytes = bytes;
  return true;
}

/** Brings `top` back below `limit`: by growing the stack, or else by moving its upper half to the overflow list. */
export function makeRoomOnMarkStack(): void {
  if (growMarkStack()) return;
  const half = markStack.base + (markStack.bytes >> 1);
  for (let entry = half; entry < markStack.top; entry += ENTRY_BYTES) {
    // Only the bottom entry is ever a root, so this one lies in an object.
    const group = changetype<Block>(groupOf(load<usize>(entry)));
    if (group.flags & OVERFLOWED) continue;
    group.flags |= OVERFLOWED;
    group.ledger.nextOverflowed = markStack.overflowed;
    markStack.overflowed = group;
  }
  markStack.top = half;
  markStack.overflows++;
}

/** @inline */
export function push(address: usize, description: u32): void {
  const top = markStack.top;
  store<usize>(top, address);
  store<u32>(top, description, 4);
  markStack.top = top + ENTRY_BYTES;
  if (top >= markStack.limit) makeRoomOnMarkStack();
}
