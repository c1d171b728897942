// The mark-sweep collector stops the program for a whole collection, usually when the heap is full.

import { blocks } from '../../blocks/allocator';
import { free } from '../../blocks/pool';
import { endCollection } from '../cycle';
import { allocatedForGood, headroom, isDueAfter } from '../pacer';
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
  return load<bool>(isFragmented) && isDueAfter(2 * headroom());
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
