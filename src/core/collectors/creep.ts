// As live data creeps up to the heap's limit, each collection frees less than the last, and all of them cost the same.
// A program that keeps one object in a thousand would collect ten thousand times before the heap was quite full. So an
// allocation fails once collections have become nearly useless and the live data still grows.

import { PACES_FOR_C } from '#embedder';
import { blocks, heapBytes } from '../blocks/allocator';
import { BLOCK_SHIFT } from '../blocks/block';
import { tally } from '../spaces/tally';
import { pacer } from './pacer';
import { collector } from './state';

/** A collection is nearly useless if it comes before a sixteenth of the heap has been allocated. */
const USELESS_SHIFT: usize = 4;

/**
 * A nearly useless collection scores this if it finds more alive than all before it, and otherwise loses a point. Live
 * data that only wavers sets about ln(n) such records in n collections, and reaches about five. Growth that
 * noise hides still adds up if it shows in one collection of a hundred.
 */
const RECORD_SCORE: u32 = 128;

/** Sixteen records, in which a program that keeps a fifth of its objects fills all but 0.2% of the heap. */
const HOPELESS_SCORE: u32 = 16 * RECORD_SCORE;

/** The live data must also have grown by a quarter of the room that is left: less may be a program settling down. */
const GROWTH_SHIFT: u64 = 2;

@unmanaged
class Creep {
  /** Since the last useful collection: what was alive at first, and the most that has been. */
  first: usize;
  record: usize;
  score: u32;
  isHopeless: bool;
}

const creep = changetype<Creep>(memory.data(offsetof<Creep>()));

/** Comes after a collection that an allocation caused. `wasForced` says that the heap could not grow. */
export function watchForCreep(wasForced: bool): void {
  if (!PACES_FOR_C || collector.isMinor) return;
  const share = heapBytes() >> USELESS_SHIFT;
  // The incremental collector cycles ever faster near a maximum, and so is seldom forced.
  const isAtLimit =
    wasForced || (blocks.maximum !== 0 && (tally.occupied + share) >> BLOCK_SHIFT >= <usize>blocks.maximum);
  const live = tally.occupied - min(tally.floating, tally.occupied);
  if (pacer.lastInterval >= <u64>share) {
    creep.record = 0;
    creep.score = 0;
  } else if (isAtLimit && live > creep.record) {
    if (!creep.record) creep.first = live;
    creep.record = live;
    creep.score += RECORD_SCORE;
    const growth = <u64>(creep.record - creep.first);
    creep.isHopeless = creep.score >= HOPELESS_SCORE && growth >= pacer.lastInterval >> GROWTH_SHIFT;
  } else if (creep.score) {
    creep.score--;
  }
}

/** Whether the allocation under way is to fail. The score then starts again, so that the program can go on. @inline */
export function givesUp(): bool {
  if (!PACES_FOR_C || !creep.isHopeless) return false;
  creep.isHopeless = false;
  creep.score = 0;
  return true;
}
