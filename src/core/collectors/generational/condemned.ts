// The groups that the collection under way has condemned objects in.

import { BLOCK_SHIFT, Block, findBlock } from '../../blocks/block';
import { firstGroup, groupAfter } from '../../blocks/megablocks';
import { settings } from '../../settings';
import { youngBlocks } from '../../spaces/planes';
import { collector } from '../state';
import { ageEntry, nextYoung, wasCondemned } from './ages';

/** The first group from an address on that has objects of a condemned age. With `ages`, its entry is aged. */
export function youngGroupFrom(address: usize, ages: bool): Block | null {
  const table = youngBlocks.table;
  const end = table + (settings.greatestAddress >> BLOCK_SHIFT);
  for (let at = nextYoung(table + (address >> BLOCK_SHIFT), end); at < end; at = nextYoung(at + 1, end)) {
    if (!(ages ? ageEntry(at) : wasCondemned(at))) continue;
    // The entry of a group that was freed stays until it has aged away.
    const group = findBlock((at - table) << BLOCK_SHIFT);
    if (group && group.holdsObjects) return group;
  }
  return null;
}

/** Walks them in order of address: returns the one after `group`, or the first when that is null. */
export function condemnedAfter(group: Block | null): Block | null {
  if (collector.isMinor) return youngGroupFrom(group ? group.end : settings.leastAddress, false);
  let next = group ? groupAfter(group) : firstGroup();
  while (next && !next.holdsObjects) next = groupAfter(<Block>next);
  return next;
}
