// Words that point at no object today would pin whatever is put there tomorrow. Marking counts them for each
// block, the blocks that memory has not yet grown to included, and the allocator keeps away from those places.

import { settings } from '../settings';
import { alignUp } from '../system/memory';
import { BLOCK_BYTES, BLOCK_SHIFT, MEGABLOCK_BLOCKS, MEGABLOCK_BYTES, MEGABLOCK_SHIFT } from './block';

/** Counts are halved at each collection, so one hit is remembered through two. */
const HIT: u32 = 2;

/** A megablock with a hit for each block is in a range that the program's counters or offsets live in. */
const CROWDED = HIT * <u32>MEGABLOCK_BLOCKS;

/** Far enough below CROWDED that evenly spread hashes never make one megablock look better than another. */
const QUIET = CROWDED / 4;

/** The heap does not leap past this address, which leaves it most of the address space. */
const FARTHEST_LEAP: usize = 1 << 30;

/** How far past the end of the heap marking usually looks, beyond half the heap's own extent. */
const LOOKAHEAD: usize = 16 * MEGABLOCK_BYTES;

/** The density of hits is taken over about eight collections. A hit weighs enough to fade away. */
const FADE_SHIFT: u32 = 3;
const HIT_WEIGHT: u32 = 8;

@unmanaged
class Blacklist {
  /** A byte for each block of the address space. */
  counts: usize;
  /** Hits are counted from the start of the heap to this address. */
  limit: usize;
  /** The hits of the last few collections, and the megablocks that they surveyed. Both fade at each collection. */
  hits: u32;
  surveyed: u32;
  /** Set when the allocator found no quiet place below `limit`. */
  wantsWideSurvey: bool;
}

export const blacklist = changetype<Blacklist>(memory.data(offsetof<Blacklist>()));

/** @inline */
function countOf(address: usize): usize {
  return blacklist.counts + (address >> BLOCK_SHIFT);
}

/** @inline */
export function noteFalsePointer(address: usize): void {
  const count = countOf(address);
  blacklist.hits += HIT_WEIGHT;
  store<u8>(count, min<u32>(<u32>load<u8>(count) + HIT, 255));
}

/** Ages the counts, and chooses how far the coming collection looks. */
export function beginSurvey(): void {
  const least = settings.leastAddress;
  const end = countOf(blacklist.limit);
  for (let at = countOf(least); at < end; at += 16) v128.store(at, i8x16.shr_u(v128.load(at), 1));
  const greatest = settings.greatestAddress;
  const room = usize.MAX_VALUE - MEGABLOCK_BYTES + 1 - greatest;
  let limit = greatest + min(room, alignUp((greatest - least) >> 1, MEGABLOCK_BYTES) + LOOKAHEAD);
  if (blacklist.wantsWideSurvey) limit = max(limit, FARTHEST_LEAP);
  if (limit < blacklist.limit) memory.fill(countOf(limit), 0, end - countOf(limit));
  blacklist.limit = limit;
  blacklist.hits = min(blacklist.hits - (blacklist.hits >> FADE_SHIFT), 1 << 30);
  blacklist.surveyed += <u32>((limit - least) >> MEGABLOCK_SHIFT) - (blacklist.surveyed >> FADE_SHIFT);
  blacklist.wantsWideSurvey = false;
}

/** How much of the address space there has lately been for each false pointer. */
export function bytesPerFalsePointer(): u64 {
  const hits = blacklist.hits / HIT_WEIGHT;
  return hits ? ((<u64>blacklist.surveyed) << (<u64>MEGABLOCK_SHIFT)) / hits : u64.MAX_VALUE;
}

function hitsInMegablock(address: usize): u32 {
  const start = countOf(address & ~(MEGABLOCK_BYTES - 1));
  let sums = i16x8.splat(0);
  for (let at = start; at < start + MEGABLOCK_BLOCKS; at += 16) {
    // One popular constant pins one object, so no block may count for much.
    const counts = i8x16.min_u(v128.load(at), i8x16.splat(<i8>(8 * HIT)));
    sums = i16x8.add(sums, i16x8.extadd_pairwise_i8x16_u(counts));
  }
  const lanes = i32x4.extadd_pairwise_i16x8_u(sums);
  const pairs = i64x2.extract_lane(lanes, 0) + i64x2.extract_lane(lanes, 1);
  return <u32>pairs + <u32>(pairs >> 32);
}

/** The nearest address from `start` on that is outside a crowded range, or `start` when none is known. */
export function pastCrowd(start: usize): usize {
  if (hitsInMegablock(start) < CROWDED) return start;
  const limit = min(blacklist.limit, FARTHEST_LEAP);
  for (let at = alignUp(start + 1, MEGABLOCK_BYTES); at < limit; at += MEGABLOCK_BYTES) {
    if (hitsInMegablock(at) < QUIET) return at;
  }
  blacklist.wantsWideSurvey = true;
  return start;
}

/** The first run of `blocks` blocks without a hit that begins between `start` and `latest`, or else `start`. */
export function cleanRun(start: usize, latest: usize, blocks: u32): usize {
  const bytes = (<usize>blocks) << BLOCK_SHIFT;
  let run = start;
  for (let at = start; at - run < bytes && at < blacklist.limit; at += BLOCK_BYTES) {
    if (!load<u8>(countOf(at))) continue;
    run = at + BLOCK_BYTES;
    if (run > latest) return start;
  }
  return run;
}

/** Whether a run of blocks has no hit. @inline */
export function isClean(start: usize, blocks: u32): bool {
  return cleanRun(start, usize.MAX_VALUE, blocks) === start;
}
