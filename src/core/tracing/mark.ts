// Marking. To mark an object is to clear its white bit; a cell that holds no object is never white, so one test
// rejects both what is free and what is done.

import { traceDescribed } from '#embedder';
import { blacklist, noteFalsePointer } from '../blocks/blacklist';
import { BLOCK_BYTES, Block, blockIn, descriptorsOf } from '../blocks/block';
import { settings } from '../settings';
import { clearBit, nextBit, testBit } from '../spaces/bitmap';
import { cellAt, cellIndex, IGNORES_OFF_PAGE, largeGroupOf, OVERFLOWED } from '../spaces/objects';
import { BITMAP, FORM_BITS } from './description';
import { ENTRY_BYTES, makeRoomOnMarkStack, markStack, push } from './mark-stack';

/** A long object is scanned this much at a time: one bit of a word for each of its words. */
const SLICE_BYTES: usize = 128;

@unmanaged
class Tracer {
  /**
   * When set, a function `(word, slot) => void` that sees every word in place of `markWord`. It is for rules that
   * few programs want and that would slow the usual loop down.
   */
  inspector: u32;
}

export const tracer = changetype<Tracer>(memory.data(offsetof<Tracer>()));

/**
 * Marks the object that a word in the surveyed range points into, and writes its entry at `top`. Returns the new
 * top. @inline
 */
function visit(word: usize, top: usize, isFromStack: bool): usize {
  const descriptors = descriptorsOf(word);
  if (!descriptors) {
    noteFalsePointer(word);
    return top;
  }
  let block = blockIn(descriptors, word);
  if (!block.reciprocal) {
    const group = largeGroupOf(block, word);
    if (!group) {
      noteFalsePointer(word);
      return top;
    }
    if (group.flags & IGNORES_OFF_PAGE && word - group.start >= BLOCK_BYTES && !isFromStack) return top;
    block = group;
  }
  const index = cellIndex(block, word);
  if (!testBit(block.white, index)) return top;
  clearBit(block.white, index);
  const description = block.description;
  store<usize>(top, cellAt(block, index));
  store<u32>(top, description, 4);
  return top + (usize(description !== 0) << 3);
}

/** Marks whatever a word may point into, to be scanned by the next `drain`. */
export function markWord(word: usize, isFromStack: bool): void {
  if (word - settings.leastAddress >= blacklist.limit - settings.leastAddress) return;
  markStack.top = visit(word, markStack.top, isFromStack);
  if (markStack.top > markStack.limit) makeRoomOnMarkStack();
}

/** Marks from a word that was read at `slot` in an object or in static data. */
export function markReference(word: usize, slot: usize): void {
  if (tracer.inspector) call_indirect<void>(tracer.inspector, word, slot);
  else markWord(word, false);
}

/** Marks from a word on a stack or in a global, where any pointer into an object counts. */
export function markAmbiguous(word: usize, slot: usize): void {
  if (tracer.inspector) call_indirect<void>(tracer.inspector, word, slot);
  markWord(word, true);
}

/** Marks from each word between two aligned addresses, without draining. */
export function markSlots(start: usize, end: usize): void {
  for (let slot = start; slot < end; slot += 4) markReference(load<usize>(slot), slot);
}

/** Marks from the slots that a description names, without draining. The usual cases are faster in `drain`. */
export function scan(address: usize, description: u32): void {
  const form = description & FORM_BITS;
  if (!form) {
    markSlots(address, address + description);
  } else if (form === BITMAP) {
    for (let bits = description - BITMAP; bits; bits &= bits - 1) {
      const slot = address + 4 * (31 - ctz(bits));
      markReference(load<usize>(slot), slot);
    }
  } else {
    traceDescribed(address, description);
  }
}

/**
 * A bit for each word of a slice that lies in the surveyed range. It reads backwards, up to 12 bytes before the
 * slice, because what lies after it may be outside memory. @inline
 */
function candidatesIn(start: usize, bytes: usize, least: v128, span: v128): u32 {
  let candidates: u32 = 0;
  let at = start + bytes;
  do {
    at -= 16;
    candidates = (candidates << 4) | i32x4.bitmask(i32x4.gt_s(span, i32x4.sub(v128.load(at), least)));
  } while (at > start);
  return candidates >> <u32>((start - at) >> 2);
}

/** Scans conservative objects until the stack is empty or full, or its top entry is of another sort. */
function drainConservative(): void {
  // Wasm's unsigned comparison of lanes is slow on x86, so both sides are moved into the signed range.
  const least = i32x4.splat(<i32>settings.leastAddress ^ i32.MIN_VALUE);
  const span = i32x4.splat(<i32>(blacklist.limit - settings.leastAddress) ^ i32.MIN_VALUE);
  let top = markStack.top;
  while (top > markStack.base && top <= markStack.limit) {
    const start = load<usize>(top - ENTRY_BYTES);
    let bytes = load<usize>(top - 4);
    if (bytes & FORM_BITS) break;
    if (bytes > SLICE_BYTES) {
      store<usize>(top - ENTRY_BYTES, start + SLICE_BYTES);
      store<usize>(top - 4, bytes - SLICE_BYTES);
      bytes = SLICE_BYTES;
    } else {
      top -= ENTRY_BYTES;
    }
    for (let candidates = candidatesIn(start, bytes, least, span); candidates; candidates &= candidates - 1) {
      top = visit(load<usize>(start + (ctz(candidates) << 2)), top, false);
    }
  }
  markStack.top = top;
}

function drainStack(): void {
  while (markStack.top > markStack.base) {
    if (markStack.top > markStack.limit) makeRoomOnMarkStack();
    const entry = markStack.top - ENTRY_BYTES;
    const description = load<u32>(entry, 4);
    if (description & FORM_BITS || tracer.inspector) {
      markStack.top = entry;
      scan(load<usize>(entry), description);
    } else {
      drainConservative();
    }
  }
}

/** Scans each marked object of a group, and all that they lead to but for what overflows. */
export function scanMarked(group: Block): void {
  if (!group.description) return;
  for (let cell = nextBit(group.allocated, 0); cell >= 0; cell = nextBit(group.allocated, cell + 1)) {
    if (testBit(group.white, cell)) continue;
    push(cellAt(group, cell), group.description);
    drainStack();
  }
}

/** Marks everything that the marked objects lead to. */
export function drain(): void {
  drainStack();
  for (let group = markStack.overflowed; group; group = markStack.overflowed) {
    markStack.overflowed = group.ledger.nextOverflowed;
    group.flags &= ~OVERFLOWED;
    scanMarked(group);
  }
}

/** Marks everything that the words between two addresses lead to. */
export function traceRange(start: usize, end: usize): void {
  // `candidatesIn` reads before the range, and C keeps nothing in the first bytes of memory.
  start = max<usize>((start + 3) & ~3, 16);
  end &= ~3;
  if (start >= end) return;
  drain();
  push(start, <u32>(end - start));
  drain();
}
