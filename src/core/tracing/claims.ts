// Marking a scattered batch while other threads mark too. An atomic update waits for its cache line and lets nothing pass it, so
// the batch first lists the white cells that it wants, and has all their lines fetched at once. Then it claims them.

import { IS_GENERATIONAL } from '#features';
import { blockIn, descriptorsOf, WHITE_OFFSET } from '../blocks/block';
import { clearSharedBit } from '../spaces/bitmap';
import { cellAt, cellIndexBy } from '../spaces/objects';
import { MOVING } from '../spaces/planes';
import { claimBit, claimRoom } from './crew';
import { Source, visit } from './mark';
import { MOST_PUSHES } from './mark-stack';

/** The first two fields are an entry of the mark stack. */
@unmanaged
class Claim {
  cell: usize;
  description: u32;
  /** The address of a word of a white bitmap, and the cell's bit in it. */
  word: usize;
  bit: u32;
}

const CLAIM_BYTES: usize = 16;

/** Objects this close together were made together, and one marker usually has them, and their bitmaps, to itself. */
const NEAR_BYTES: usize = 256 * 1024;

/** The room for one batch's claims, and one to spare. @inline */
export function claimRoomBytes(): usize {
  return (MOST_PUSHES + 1) * CLAIM_BYTES;
}

/** @inline */
function claimAt(address: usize): Claim {
  return changetype<Claim>(address);
}

/** Pushes the cells that this thread is the first to claim. Returns the new top. @inline */
function settle(start: usize, end: usize, top: usize): usize {
  for (let at = start; at < end; at += CLAIM_BYTES) {
    const claim = claimAt(at);
    store<u64>(top, load<u64>(at));
    if (claimBit(claim.word, load<u32>(claim.word), claim.bit)) top += usize(claim.description !== 0) << 3;
  }
  return top;
}

/** Whether some words seem to point all over the heap, where other markers are at work too. @inline */
export function areScattered(start: usize, end: usize): bool {
  return end - start > 4 && load<usize>(start) - load<usize>(end - 4) + NEAR_BYTES > 2 * NEAR_BYTES;
}

/** Like `visit`, for each of some words in the surveyed range. */
export function visitTogether(start: usize, end: usize, top: usize, source: Source): usize {
  const first = claimRoom;
  let next = first;
  for (let at = start; at < end; at += 4) {
    const word = load<usize>(at);
    const descriptors = descriptorsOf(word);
    const block = blockIn(descriptors, word);
    const reciprocal: u32 = descriptors ? block.reciprocal : 0;
    const index = cellIndexBy(reciprocal, word);
    if (!reciprocal || word !== cellAt(block, index)) {
      top = visit(word, top, source);
      continue;
    }
    if (IS_GENERATIONAL && source !== Source.Exact && block.isMovable) clearSharedBit(block.plane(MOVING), index);
    const white = changetype<usize>(block) + WHITE_OFFSET + ((index >> 5) << 2);
    const claim = claimAt(next);
    claim.cell = word;
    claim.description = block.description;
    claim.word = white;
    claim.bit = 1 << index;
    const isWhite = (load<u32>(white) >> index) & 1;
    // This changes nothing, but asks for the line to be made writable.
    store<u32>(select<usize>(changetype<usize>(block), next + CLAIM_BYTES, isWhite), reciprocal);
    next += CLAIM_BYTES * isWhite;
  }
  return settle(first, next, top);
}
