// The groups that the collection under way has condemned objects in.

import { BLOCK_SHIFT, Block, findBlock } from '../../blocks/block';
import { firstGroup, groupAfter } from '../../blocks/megablocks';
import { settings } from '../../settings';
import { lowBits } from '../../spaces/bitmap';
import { youngBlocks } from '../../spaces/planes';
import { collector } from '../state';
import { ageTable, condemnedIn, nextYoungRow, ROW_BYTES } from './ages';

/** @inline */
function entryOf(address: usize): usize {
  return youngBlocks.table + (address >> BLOCK_SHIFT);
}

export function ageBlocks(): void {
  ageTable(entryOf(settings.leastAddress), entryOf(settings.greatestAddress));
}

function youngGroupFrom(address: usize): Block | null {
  const first = entryOf(address);
  const end = entryOf(settings.greatestAddress);
  let wanted: u32 = ~(<u32>lowBits(<i32>(first & (ROW_BYTES - 1))));
  for (let row = first & ~(ROW_BYTES - 1); row < end; row = nextYoungRow(row + ROW_BYTES, end)) {
    for (let entries = condemnedIn(row) & wanted; entries; entries &= entries - 1) {
      // The entry of a group that was freed stays until it has aged away.
      const group = findBlock((row + ctz(entries) - youngBlocks.table) << BLOCK_SHIFT);
      if (group && group.holdsObjects) return group;
    }
    wanted = 0xffff;
  }
  return null;
}

/** Walks them in order of address: returns the one after `group`, or the first when that is null. */
export function condemnedAfter(group: Block | null): Block | null {
  if (collector.isMinor) return youngGroupFrom(group ? group.end : settings.leastAddress);
  let next = group ? groupAfter(group) : firstGroup();
  while (next && !next.holdsObjects) next = groupAfter(<Block>next);
  return next;
}
