// With threads, each mutator has an area: holes of its own, laid out like the shared table, and the blocks that they
// have adopted. It moves through those without the heap lock. The shared holes keep the lists of blocks that nobody has
// adopted, and are empty whenever a mutator runs, so one that has no area yet takes the slow path.
//
//   | Area | appetites | holes ... |

import { takeMetadata } from '../blocks/allocator';
import { ADOPTED, BLOCK_BYTES, Block, LISTED, linkGroup, unlinkGroup } from '../blocks/block';
import { firstGroup, groupAfter } from '../blocks/megablocks';
import { Area, areas, enterArea, ownArea } from '../threads/area';
import { Mutator, State, self, stateOf } from '../threads/mutator';
import { kindCount, MOST_KINDS } from './kinds';
import { FIRST_CLASS, LAST_CLASS } from './size-classes';
import {
  describeHoles,
  HOLE_SHIFT,
  HOLES_PER_KIND,
  Hole,
  holes,
  listBlock,
  retireHole,
  sharedHole,
  unusedBytes,
} from './small';
import { tally } from './tally';

const HEADER_BYTES: usize = 64;

/** A hole adopts at most 64 KiB at a time. By then the lock costs a few hundredths of what filling them does. */
const MOST_APPETITE: u32 = 4;

/** @inline */
function holeCount(): usize {
  return <usize>MOST_KINDS * HOLES_PER_KIND;
}

/** @inline */
function holeIn(area: Area, kind: u32, sizeClass: u32): Hole {
  return changetype<Hole>(changetype<usize>(sharedHole(kind, sizeClass)) - holes + area.holes);
}

/** The address of a byte: the logarithm of how many blocks a hole adopts next. @inline */
function appetiteOf(area: Area, hole: Hole): usize {
  return changetype<usize>(area) + HEADER_BYTES + ((changetype<usize>(hole) - area.holes) >> HOLE_SHIFT);
}

function takeArea(): Area | null {
  for (let area = areas.first; area; area = (<Area>area).next) if (!area.owner) return area;
  const area = changetype<Area>(takeMetadata(HEADER_BYTES + holeCount() + (holeCount() << HOLE_SHIFT)));
  if (!changetype<usize>(area)) return null;
  area.holes = changetype<usize>(area) + HEADER_BYTES + holeCount();
  for (let kind: u32 = 0; kind < kindCount(); kind++) describeHoles(holeIn(area, kind, 0), kind);
  area.next = areas.first;
  areas.first = area;
  return area;
}

/** @inline */
function settle(area: Area): void {
  tally.allocated += area.allocated;
  area.allocated = 0;
}

/** This thread's hole of the same kind and size, or null when there is no memory for an area. It needs the lock. */
export function ownHole(hole: Hole): Hole | null {
  if (!self().area) {
    const area = takeArea();
    if (!area) return null;
    enterArea(area, area.holes - holes);
  }
  settle(ownArea());
  return holeIn(ownArea(), hole.kind, hole.sizeClass);
}

/** How many blocks one of this thread's holes should adopt now. It doubles each time. */
export function nextAppetite(hole: Hole): u32 {
  const appetite = appetiteOf(ownArea(), hole);
  const shift: u32 = load<u8>(appetite);
  store<u8>(appetite, min(shift + 1, MOST_APPETITE));
  return 1 << shift;
}

export function adopt(hole: Hole, block: Block): void {
  block.flags |= LISTED | ADOPTED;
  linkGroup(hole.list, block);
  ownArea().isInUse = true;
}

/** Adopts blocks that have free cells. Returns whether there were any. */
export function adoptListed(hole: Hole): bool {
  const shared = sharedHole(hole.kind, hole.sizeClass);
  if (!shared.unswept) return false;
  for (let count = nextAppetite(hole); count && shared.unswept; count--) {
    const block = <Block>shared.unswept;
    unlinkGroup(shared.list, block);
    adopt(hole, block);
  }
  return true;
}

function retireArea(area: Area): void {
  settle(area);
  area.isInUse = false;
  for (let kind: u32 = 0; kind < kindCount(); kind++) {
    for (let sizeClass = FIRST_CLASS; sizeClass <= LAST_CLASS; sizeClass++) {
      const hole = holeIn(area, kind, sizeClass);
      for (let block = hole.unswept; block; block = hole.unswept) {
        hole.unswept = block.next;
        block.flags &= ~ADOPTED;
        listBlock(block);
      }
      retireHole(hole);
      const appetite = appetiteOf(area, hole);
      if (load<u8>(appetite)) store<u8>(appetite, load<u8>(appetite) - 1);
    }
  }
}

/** Its holes may be half updated, so they are not read. Their cells count as objects, which nothing reaches. */
export function forgetHoles(area: Area): void {
  settle(area);
  memory.fill(area.holes, 0, holeCount() << HOLE_SHIFT);
  for (let kind: u32 = 0; kind < kindCount(); kind++) describeHoles(holeIn(area, kind, 0), kind);
  area.isInUse = false;
}

/** The world must be stopped. */
export function retireAreas(): void {
  let active: u32 = 0;
  let hasOrphans = false;
  for (let area = areas.first; area; area = (<Area>area).next) {
    if (area.owner && stateOf(<Mutator>area.owner) === State.Dead) {
      forgetHoles(<Area>area);
      area.owner = null;
      hasOrphans = true;
    } else if (area.isInUse) {
      retireArea(<Area>area);
      active++;
    }
  }
  if (active) areas.active = active;
  if (!hasOrphans) return;
  for (let group = firstGroup(); group; group = groupAfter(<Block>group)) {
    if (group.holdsObjects && group.flags & ADOPTED) group.flags &= ~(ADOPTED | LISTED);
  }
}

/** Bytes in objects that the tally does not count, which may be negative. It is an estimate while mutators run. */
export function bytesInAreas(): i64 {
  let bytes: i64 = 0;
  for (let area = areas.first; area; area = (<Area>area).next) {
    if (!area.isInUse) continue;
    bytes += area.allocated;
    for (let kind: u32 = 0; kind < kindCount(); kind++) {
      for (let sizeClass = FIRST_CLASS; sizeClass <= LAST_CLASS; sizeClass++) {
        const unused = unusedBytes(holeIn(<Area>area, kind, sizeClass));
        if (unused <= BLOCK_BYTES) bytes -= unused;
      }
    }
  }
  return bytes;
}
