// What a host may ask of the spaces at any time.

import { heapBytes } from '../blocks/allocator';
import { Block, Use } from '../blocks/block';
import { firstGroup, groupAfter } from '../blocks/megablocks';
import { countBits } from '../spaces/bitmap';
import { bytesSinceCollection, retireHoles } from '../spaces/small';
import { tally } from '../spaces/tally';
import { record } from './recorder';
import { Record } from './records';

/** @inline */
export function recordTotals(heap: usize, used: usize, live: usize, allocated: u64): void {
  record(Record.Sizes, heap, used, live);
  record(Record.Allocated, <usize>allocated, <usize>(allocated >> 32));
}

/** For an embedder whose objects are all in the small and large spaces. */
export function recordSizes(): void {
  const recent = bytesSinceCollection();
  const used = tally.occupied + <usize>(recent - tally.freed);
  recordTotals(heapBytes(), used, tally.occupied, tally.allocatedBefore + recent);
}

export function recordGroups(): void {
  if (!heapBytes()) return;
  retireHoles();
  for (let group = firstGroup(); group; group = groupAfter(<Block>group)) {
    const used = group.holdsObjects ? <usize>countBits(group.allocated) * group.cellBytes : 0;
    if (group.holdsObjects || <Use>group.use === Use.Free) record(Record.Group, group.start, group.bytes, used);
  }
}
