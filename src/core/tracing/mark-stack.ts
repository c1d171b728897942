// Objects that are marked and not yet scanned. The stack is small and never moves: when it is full, its upper half
// is parked in a segment until the rest is done. When there is no memory for a segment, the objects' blocks go on a
// list instead, and all their marked objects are scanned again later: marking never needs memory that it lacks.

import { HAS_THREADS } from '#threads';
import { blocks, takeMetadata } from '../blocks/allocator';
import { BLOCK_BYTES, Block, OVERFLOWED } from '../blocks/block';
import { groupOf } from '../spaces/objects';
import { lockSegments, unlockSegments } from './crew';

/** An entry is an address, then its description. */
export const ENTRY_BYTES: usize = 8;

/** The most entries that may be added between two looks at `limit`. */
export const MOST_PUSHES: usize = 256;

const SEGMENT_BLOCKS: u32 = 4;
const SEGMENT_BYTES = <usize>SEGMENT_BLOCKS * BLOCK_BYTES;

export const STACK_BYTES: usize = 2 * SEGMENT_BYTES;

/** A segment holds the address of the next, and then this much of the stack. */
const PARKED_BYTES = SEGMENT_BYTES - ENTRY_BYTES;

/** In a heap that has a maximum, segments take at most this share of it on top. */
const SHARE_SHIFT: u32 = 5;

@unmanaged
export class MarkStack {
  base: usize;
  top: usize;
  limit: usize;
  /** A list of segments. */
  parked: usize;
}

/** What all markers share. */
@unmanaged
class Segments {
  spare: usize;
  /** The size of all segments, in blocks. */
  blocks: u32;
  overflowed: Block | null;
  /** How often there was no memory for a segment. */
  overflows: u32;
}

/** This thread's. It is another only while the thread helps with a collection that is not its own. */
export let markStack = changetype<MarkStack>(memory.data(offsetof<MarkStack>()));

export const segments = changetype<Segments>(memory.data(offsetof<Segments>()));

/** @inline */
export function useMarkStack(stack: MarkStack): void {
  markStack = stack;
}

/** Gives the stack its STACK_BYTES. @inline */
export function placeMarkStack(base: usize): void {
  markStack.base = base;
  markStack.top = base;
  markStack.limit = base + STACK_BYTES - (MOST_PUSHES + 1) * ENTRY_BYTES;
}

/** Returns false when there is no memory for it. */
export function startMarkStack(): bool {
  placeMarkStack(takeMetadata(STACK_BYTES));
  return markStack.base !== 0;
}

function takeSegment(): usize {
  let segment = segments.spare;
  if (segment) {
    segments.spare = load<usize>(segment);
  } else if (!blocks.maximum || segments.blocks < blocks.maximum >> SHARE_SHIFT) {
    segment = takeMetadata(SEGMENT_BYTES);
    if (segment) segments.blocks += SEGMENT_BLOCKS;
  }
  return segment;
}

function overflow(entries: usize): void {
  for (let entry = entries; entry < entries + PARKED_BYTES; entry += ENTRY_BYTES) {
    // Roots lie too low on the stack to be here. The program may have freed an object since it was pushed.
    const group = groupOf(load<usize>(entry));
    if (!group || group.flags & OVERFLOWED) continue;
    group.flags |= OVERFLOWED;
    group.ledger.nextOverflowed = segments.overflowed;
    segments.overflowed = group;
  }
  segments.overflows++;
}

/** Brings `top` back below `limit`. */
export function makeRoomOnMarkStack(): void {
  const entries = markStack.top - PARKED_BYTES;
  markStack.top = entries;
  if (HAS_THREADS) lockSegments();
  const segment = takeSegment();
  if (!segment) overflow(entries);
  if (HAS_THREADS) unlockSegments();
  if (!segment) return;
  memory.copy(segment + ENTRY_BYTES, entries, PARKED_BYTES);
  store<usize>(segment, markStack.parked);
  markStack.parked = segment;
}

/** Refills an empty stack from a segment. Returns false when none is parked. */
export function unpark(): bool {
  const segment = markStack.parked;
  if (!segment) return false;
  markStack.parked = load<usize>(segment);
  memory.copy(markStack.base, segment + ENTRY_BYTES, PARKED_BYTES);
  markStack.top = markStack.base + PARKED_BYTES;
  if (HAS_THREADS) lockSegments();
  store<usize>(segment, segments.spare);
  segments.spare = segment;
  if (HAS_THREADS) unlockSegments();
  return true;
}

/** Whether the next entry is one that never leaves the stack, as a root must be. @inline */
export function hasRoomForRoot(): bool {
  return markStack.top - markStack.base < PARKED_BYTES / 2;
}

/** The next block whose marked objects must be scanned again, if any. */
export function takeOverflowed(): Block | null {
  const group = segments.overflowed;
  if (!group) return null;
  segments.overflowed = group.ledger.nextOverflowed;
  group.flags &= ~OVERFLOWED;
  return group;
}

/** Forgets all that is waiting to be scanned. */
export function clearMarkStack(): void {
  while (unpark() || takeOverflowed());
  markStack.top = markStack.base;
}

/** @inline */
export function push(address: usize, description: u32): void {
  const top = markStack.top;
  store<usize>(top, address);
  store<u32>(top, description, 4);
  markStack.top = top + ENTRY_BYTES;
  if (top >= markStack.limit) makeRoomOnMarkStack();
}

const otherStack = memory.data(<i32>offsetof<MarkStack>());

/** Changes between the collector's stack and a second, which has no `base` until `startMarkStack` gives it one. */
export function exchangeMarkStacks(): void {
  for (let at: usize = 0; at < offsetof<MarkStack>(); at += 4) {
    const word = load<usize>(otherStack + at);
    store<usize>(otherStack + at, load<usize>(changetype<usize>(markStack) + at));
    store<usize>(changetype<usize>(markStack) + at, word);
  }
}
