// The loop that most marking runs in. Marking mostly waits for memory, and wasm cannot prefetch. So many objects are
// first copied together, with no branch that depends on what they hold, and the processor fetches them all at once.

import { ownDescription } from '#embedder';
import { IS_INCREMENTAL } from '#features';
import { HAS_THREADS } from '#threads';
import { blacklist } from '../blocks/blacklist';
import { blockIn, descriptorsOf } from '../blocks/block';
import { settings } from '../settings';
import { cellAt, cellIndex } from '../spaces/objects';
import { areScattered, visitTogether } from './claims';
import { claimRoom, mayGoOn } from './crew';
import { BITMAP, FORM_BITS, slotOfBit } from './description';
import { Source, tracer, visit, visitSmall } from './mark';
import { ENTRY_BYTES, makeRoomOnMarkStack, markStack } from './mark-stack';

const VECTOR_BYTES: usize = 16;

/** Objects are read until this much is in the batch, long ones a slice at a time. */
const BATCH_BYTES: usize = 512;
const SLICE_BYTES: usize = 256;

/** It is fewer words than MOST_PUSHES. */
export const BATCH_ROOM = BATCH_BYTES + SLICE_BYTES + VECTOR_BYTES;

let ownBatch = memory.data(<i32>BATCH_ROOM, 16);

/** Has this thread copy to other room. Returns the old. @inline */
export function useBatch(room: usize): usize {
  const old = ownBatch;
  ownBatch = room;
  return old;
}

/** For each set of a vector's four words, the shuffle that moves those words to its front. */
const shuffles = memory.data(16 * 16, 16);

function fillShuffles(): void {
  for (let words: u32 = 0; words < 16; words++) {
    let at = shuffles + VECTOR_BYTES * words;
    for (let rest = words; rest; rest &= rest - 1, at += 4) store<u32>(at, 0x03020100 + 0x04040404 * ctz(rest));
  }
}

fillShuffles();

/** Whether `drainConservative` can scan an entry. @inline */
export function isBatched(description: u32): bool {
  return !(description & FORM_BITS) && description >= <u32>VECTOR_BYTES;
}

/** Keeps the words of a batch that lie in the surveyed range, and returns their end. @inline */
function keepCandidates(start: usize, end: usize): usize {
  // Wasm's unsigned comparison of lanes is slow on x86, so both sides are moved into the signed range.
  const least = i32x4.splat(<i32>settings.leastAddress ^ i32.MIN_VALUE);
  const span = i32x4.splat(<i32>(blacklist.limit - settings.leastAddress) ^ i32.MIN_VALUE);
  v128.store(end, i32x4.splat(0));
  let kept = start;
  for (let at = start; at < end; at += VECTOR_BYTES) {
    const words = v128.load(at);
    const candidates = i32x4.bitmask(i32x4.gt_s(span, i32x4.sub(words, least)));
    v128.store(kept, i8x16.swizzle(words, v128.load(candidates << 4, shuffles)));
    kept += popcnt(candidates) << 2;
  }
  return kept;
}

/** Returns the mark stack's new top. @inline */
function visitBatch(start: usize, end: usize, top: usize, source: Source): usize {
  end = keepCandidates(start, end);
  if (HAS_THREADS && claimRoom && areScattered(start, end)) return visitTogether(start, end, top, source);
  // Nearly every word is the start of a small object. The others wait at the front, so that this loop stays short.
  let others = start;
  for (let at = start; at < end; at += 4) {
    const word = load<usize>(at);
    const descriptors = descriptorsOf(word);
    const block = blockIn(descriptors, word);
    if (descriptors && block.reciprocal) {
      const index = cellIndex(block, word);
      const cell = cellAt(block, index);
      if (cell === word || source === Source.Exact) {
        top = visitSmall(block, index, cell, top, source);
        continue;
      }
    }
    store<usize>(others, word);
    others += 4;
  }
  return others === start ? top : visitOthers(start, others, top, source);
}

function visitOthers(start: usize, end: usize, top: usize, source: Source): usize {
  for (let at = start; at < end; at += 4) top = visit(load<usize>(at), top, source);
  return top;
}

/** Marks from at most MOST_PUSHES copied words. It overwrites them, and the vector after them. */
export function markCopies(start: usize, end: usize): void {
  if (markStack.top > markStack.limit) makeRoomOnMarkStack();
  markStack.top = visitBatch(start, end, markStack.top, Source.Conservative);
  if (markStack.top > markStack.limit) makeRoomOnMarkStack();
}

/**
 * Scans conservative objects until the stack is empty or full, its top entry is of another sort, or the budget is spent.
 */
export function drainConservative(): void {
  const batch = ownBatch;
  const base = markStack.base;
  let top = markStack.top;
  while (top <= markStack.limit && (!IS_INCREMENTAL || tracer.budget > 0) && (!HAS_THREADS || mayGoOn())) {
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
    if (IS_INCREMENTAL) tracer.budget -= <isize>(end - batch);
    top = visitBatch(batch, end, top, Source.Conservative);
  }
  markStack.top = top;
}

/** The same for objects that a bitmap describes. Returns whether it scanned any. */
export function drainBitmaps(): bool {
  const batch = ownBatch;
  const base = markStack.base;
  let top = markStack.top;
  let scans = false;
  while (top <= markStack.limit && (!IS_INCREMENTAL || tracer.budget > 0) && (!HAS_THREADS || mayGoOn())) {
    const first = top;
    let end = batch;
    for (; top > base && end < batch + BATCH_BYTES; top -= ENTRY_BYTES) {
      const start = load<usize>(top - ENTRY_BYTES);
      const description = ownDescription(start, load<u32>(top - ENTRY_BYTES, 4));
      if ((description & FORM_BITS) !== BITMAP) break;
      for (let bits = description - BITMAP; bits; bits &= bits - 1, end += 4) {
        store<usize>(end, load<usize>(slotOfBit(start, bits)));
      }
    }
    if (top === first) break;
    scans = true;
    if (IS_INCREMENTAL) tracer.budget -= <isize>(end - batch + first - top);
    top = visitBatch(batch, end, top, Source.Exact);
  }
  markStack.top = top;
  return scans;
}
