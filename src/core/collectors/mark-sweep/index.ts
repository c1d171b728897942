// The mark-sweep collector stops the program for a whole collection, usually when the heap is full.

import { blocks } from '../../blocks/allocator';
import { free } from '../../blocks/pool';
import { tally } from '../../spaces/tally';
import { endCollection } from '../cycle';
import { allocatedForGood, headroom } from '../pacer';
import { beginPause, collector, Goal } from '../state';
import { markAndSweep } from '../stop-the-world';

/** Set once the heap has had to grow although plenty of it was free. */
const isFragmented = memory.data(1);

export function algorithm(): usize {
  return text`mark-sweep`;
}

export function startCollector(): bool {
  return true;
}

/** Filling a fragmented heap would break up the long runs that it grew for, and make it grow again. */
export function isDue(): bool {
  if (!load<bool>(isFragmented)) return false;
  const wanted = 2 * headroom();
  collector.due = tally.allocated + wanted - min(allocatedForGood(), wanted);
  return collector.due === tally.allocated;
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
