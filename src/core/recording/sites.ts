// Where each object was allocated. Nothing calls `noteSite` in a module until src/link/sites.ts has added the calls.

import { takeMetadata } from '../blocks/allocator';
import { MEGABLOCK_BYTES, MEGABLOCK_COUNT, MEGABLOCK_SHIFT } from '../blocks/block';
import { cellAt, cellIndex, groupOf } from '../spaces/objects';
import { record } from './recorder';
import { MOST_SITES, Record, SITE_BYTES } from './records';

/** No two objects start within 16 bytes of each other, and a site takes two. */
const DENSITY_SHIFT: usize = 3;

const COUNT_BYTES = <usize>(MOST_SITES * SITE_BYTES);

/** Holds the address of the counts, which the address of each megablock's table of sites follows. */
const tables = memory.data(4);

/** @inline */
export function hasSites(): bool {
  return load<usize>(tables) !== 0;
}

/** Where an object's site is kept. With no memory for that, it is the first count of site 0. */
function entryOf(object: usize): usize {
  const link = load<usize>(tables) + COUNT_BYTES + ((object >> MEGABLOCK_SHIFT) << 2);
  if (!load<usize>(link)) store<usize>(link, takeMetadata(MEGABLOCK_BYTES >> DENSITY_SHIFT));
  const table = load<usize>(link);
  return table ? table + (((object & (MEGABLOCK_BYTES - 1)) >> DENSITY_SHIFT) & ~1) : load<usize>(tables);
}

export function siteOf(object: usize): u32 {
  const entry = hasSites() ? entryOf(object) : 0;
  return entry === load<usize>(tables) ? 0 : load<u16>(entry);
}

export function setSite(object: usize, site: u32): void {
  store<u16>(entryOf(object), site);
}

/** Returns `pointer`, which is what an allocator returned. */
export function noteSite(pointer: usize, site: u32): usize {
  const group = groupOf(pointer);
  if (!group) return pointer;
  if (!hasSites()) {
    store<usize>(tables, takeMetadata(COUNT_BYTES + 4 * MEGABLOCK_COUNT));
    if (!hasSites()) return pointer;
    record(Record.SiteCounts, load<usize>(tables));
  }
  setSite(cellAt(group, cellIndex(group, pointer)), site);
  const counts = load<usize>(tables) + <usize>site * SITE_BYTES;
  store<u64>(counts, load<u64>(counts) + 1);
  store<u64>(counts, load<u64>(counts, 8) + group.cellBytes, 8);
  return pointer;
}
