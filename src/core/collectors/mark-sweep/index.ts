// The mark-sweep collector stops the program for a whole collection, usually when the heap is full.

import { blocks } from '../../blocks/allocator';
import { free } from '../../blocks/pool';
import { endCollection } from '../cycle';
import { allocatedForGood, followsLiveData, headroom, isDueAfter, requestedRoom, withinSafety } from '../pacer';
import { beginPause, collector, Goal } from '../state';
import { markAndSweep } from '../stop-the-world';

/**
 * A heap that was once larger is filled up to this many times the headroom, so that a passing dip in the live data costs
 * no collections; and at least up to LEAST_FILL, which is too little to be worth saving.
 */
const MOST_HEADROOMS: u64 = 4;
const LEAST_FILL: u64 = 4 << 20;

/** Set once the heap has had to grow although plenty of it was free. */
const isFragmented = memory.data(1);

export function algorithm(): usize {
  return text`mark-sweep`;
}

export function startCollector(): bool {
  return true;
}

/** Whether to collect although the heap has room. */
export function isDue(): bool {
  // Filling a fragmented heap would break up the long runs that it grew for, and make it grow again.
  if (load<bool>(isFragmented)) return isDueAfter(2 * headroom());
  // False pointers keep garbage in proportion to how much there is, so filling a heap that they made grow helps them.
  return (
    followsLiveData() && isDueAfter(max(withinSafety(max(MOST_HEADROOMS * headroom(), LEAST_FILL)), requestedRoom()))
  );
}

/** Whether to collect, and not to grow, now that no group is large enough. */
export function isDueWhenFull(): bool {
  if (free.blocks > blocks.heap >> 3) store<bool>(isFragmented, true);
  return allocatedForGood() >= headroom();
}

/** Returns whether a collection was completed. */
export function collect(_goal: Goal): bool {
  const began = beginPause();
  const isComplete = markAndSweep();
  collector.due = 0;
  endCollection(began, isComplete);
  return isComplete;
}

/** The write barrier, for the core's own stores into objects. */
export function wrote(_start: usize, _bytes: usize): void {}
