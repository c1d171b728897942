// Marking. To mark an object is to clear its white bit; a cell that holds no object is never white, so one test
// rejects both what is free and what is done.

import { traceDescribed } from '#embedder';
import { blacklist, noteFalsePointer } from '../blocks/blacklist';
import { BLOCK_BYTES, Block, blockIn, descriptorsOf, WHITE_OFFSET } from '../blocks/block';
import { settings } from '../settings';
import { nextBit, testBit } from '../spaces/bitmap';
import { cellAt, cellIndexBy, IGNORES_OFF_PAGE, largeGroupOf, OVERFLOWED } from '../spaces/objects';
import { BITMAP, FORM_BITS } from './description';
import { ENTRY_BYTES, makeRoomOnMarkStack, markStack, push, unpark } from './mark-stack';

const VECTOR_BYTES: usize = 16;

/** Objects are read until this much is in the batch, long ones a slice at a time. */
const BATCH_BYTES: usize = 512;
const SLICE_BYTES: usize = 256;

/** It has fewer words than MOST_PUSHES. */
const batch = memory.data(<i32>(BATCH_BYTES + SLICE_BYTES + VECTOR_BYTES), 16);

/** For each set of a vector's four words, the shuffle that moves those words to its front. */
const shuffles = memory.data(16 * 16, 16);

function fillShuffles(): void {
  for (let words: u32 = 0; words < 16; words++) {
    let at = shuffles + VECTOR_BYTES * words;
    for (let rest = words; rest; rest &= rest - 1, at += 4) store<u32>(at, 0x03020100 + 0x04040404 * ctz(rest));
  }
}

fillShuffles();

@unmanaged
class Tracer {
  /**
   * When set, a function `(word, slot) => void` that sees every word in place of `markWord`. It is for rules that
   * few programs want and that would slow the usual loop down.
   */
  inspector: u32;
}

export const tracer = changetype<Tracer>(memory.data(offsetof<Tracer>()));

/** Marks a cell, and writes its entry at `top` if it was white. Returns the new top. @inline */
function visitCell(block: Block, index: u32, top: usize): usize {
  const at = changetype<usize>(block) + ((index >> 5) << 2);
  const white = load<u32>(at, WHITE_OFFSET);
  const bit: u32 = 1 << index;
  if (!(white & bit)) return top;
  store<u32>(at, white ^ bit, WHITE_OFFSET);
  const description = block.description;
  store<usize>(top, cellAt(block, index));
  store<u32>(top, description, 4);
  return top + (usize(description !== 0) << 3);
}

/**
 * Marks the object that a word in the surveyed range points into, and writes its entry at `top`. Returns the new
 * top. @inline
 */
function visit(word: usize, top: usize, isFromStack: bool): usize {
  const descriptors = descriptorsOf(word);
  if (descriptors) {
    const block = blockIn(descriptors, word);
    const reciprocal = block.reciprocal;
    if (reciprocal) return visitCell(block, cellIndexBy(reciprocal, word), top);
    const group = largeGroupOf(block, word);
    if (group) {
      const isIgnored = group.flags & IGNORES_OFF_PAGE && word - group.start >= BLOCK_BYTES && !isFromStack;
      return isIgnored ? top : visitCell(group, 0, top);
    }
  }
  noteFalsePointer(word);
  return top;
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

/** Whether `drainConservative` can scan an entry. @inline */
function isBatched(description: u32): bool {
  return !(description & FORM_BITS) && description >= <u32>VECTOR_BYTES;
}

/** Keeps the words in the batch that lie in the surveyed range, and returns their end. @inline */
function keepCandidates(end: usize): usize {
  // Wasm's unsigned comparison of lanes is slow on x86, so both sides are moved into the signed range.
  const least = i32x4.splat(<i32>settings.leastAddress ^ i32.MIN_VALUE);
  const span = i32x4.splat(<i32>(blacklist.limit - settings.leastAddress) ^ i32.MIN_VALUE);
  v128.store(end, i32x4.splat(0));
  let kept = batch;
  for (let at = batch; at < end; at += VECTOR_BYTES) {
    const words = v128.load(at);
    const candidates = i32x4.bitmask(i32x4.gt_s(span, i32x4.sub(words, least)));
    v128.store(kept, i8x16.swizzle(words, v128.load(candidates << 4, shuffles)));
    kept += popcnt(candidates) << 2;
  }
  return kept;
}

/**
 * Scans conservative objects until the stack is empty or full, or its top entry is of another sort. Marking mostly
 * waits for memory, and wasm cannot prefetch. So many objects are first copied together, with no branch that depends
 * on what they hold, and the processor fetches them all at once.
 */
function drainConservative(): void {
  const base = markStack.base;
  let top = markStack.top;
  while (top <= markStack.limit) {
    let end = batch;
    while (top > base) {
      const start = load<usize>(top - ENTRY_BYTES);
      let bytes = load<usize>(top - ENTRY_BYTES, 4);
      // One test finds the lengths from one vector to two, which most objects have.
      if (rotr(bytes - VECTOR_BYTES, 2) > VECTOR_BYTES >> 2) {
        if (!isBatched(<u32>bytes)) break;
        if (bytes > SLICE_BYTES) {
          store<usize>(top - ENTRY_BYTES, start + SLICE_BYTES);
          store<usize>(top - ENTRY_BYTES, bytes - SLICE_BYTES, 4);
          top += ENTRY_BYTES;
          bytes = SLICE_BYTES;
        }
        for (let at = VECTOR_BYTES; at < bytes - VECTOR_BYTES; at += VECTOR_BYTES) {
          v128.store(end + at, v128.load(start + at));
        }
      }
      top -= ENTRY_BYTES;
      v128.store(end, v128.load(start));
      end += bytes;
      v128.store(end - VECTOR_BYTES, v128.load(start + bytes - VECTOR_BYTES));
      if (end >= batch + BATCH_BYTES) break;
    }
    if (end === batch) break;
    end = keepCandidates(end);
    for (let at = batch; at < end; at += 4) top = visit(load<usize>(at), top, false);
  }
  markStack.top = top;
}

function drainStack(): void {
  while (markStack.top > markStack.base || unpark()) {
    if (markStack.top > markStack.limit) makeRoomOnMarkStack();
    const entry = markStack.top - ENTRY_BYTES;
    const description = load<u32>(entry, 4);
    if (isBatched(description) && !tracer.inspector) {
      drainConservative();
    } else {
      markStack.top = entry;
      scan(load<usize>(entry), description);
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
  start = (start + 3) & ~3;
  end &= ~3;
  if (start >= end) return;
  drain();
  push(start, <u32>(end - start));
  drain();
}
