// The block allocator. Every space gets its memory here, and so do the collector's own tables.
//
//                 growHeap               takeGroup
//   megablocks --> fresh ----> in use <------------> free
//                   ^ |                  freeGroup     |
//                   | v                                |
//                 avoided <----------------------------+
//
// The heap is what is in use and what is free. It grows by exactly the blocks that are asked for.

import { isChecked, onGroupFreed } from '#checker';
import { alignUp } from '../system/memory';
import { blacklist, cleanRun, isClean, pastCrowd } from './blacklist';
import { BLOCK_BYTES, BLOCK_SHIFT, Block, blockAt, blocksFor, MEGABLOCK_BYTES, makeGroup, Use } from './block';
import { growFreshPool, takeBareMegablock } from './megablocks';
import { avoided, free, fresh, Pool } from './pool';

/** The most that one request may ask for. Sums of sizes up to this do not wrap. */
export const MOST_BYTES: usize = usize.MAX_VALUE - 64 * MEGABLOCK_BYTES + 1;

/** A large object steps over at most this many times its own length to avoid false pointers. */
const DETOUR: u64 = 4;

/**
 * Only short free groups are set aside, up to an eighth of the heap. Where false pointers spoil more than that, they
 * hit everywhere, and one place is as good as another.
 */
const MOST_SET_ASIDE: u32 = 8;
const SET_ASIDE_SHIFT: u32 = 3;

@unmanaged
class Blocks {
  /** In blocks: the size of the heap, and its limit, which is 0 when there is none. */
  heap: u32;
  maximum: u32;
  metadata: u32;
  /** Groups waiting for `finishDeferredFrees`, the latest first. */
  deferred: Block | null;
  /** Set when the heap could not grow. */
  wasRefused: bool;
}

export const blocks = changetype<Blocks>(memory.data(offsetof<Blocks>()));

/** @inline */
export function heapBytes(): usize {
  return (<usize>blocks.heap) << BLOCK_SHIFT;
}

/** Takes the first memory. Returns false when the host has none to give. */
export function startBlocks(): bool {
  blacklist.counts = takeBareMegablock();
  blacklist.wantsWideSurvey = true;
  return blacklist.counts !== 0 && growFreshPool(1);
}

/** Enough blocks to hold `count` at a multiple of `alignment` bytes, wherever they start. @inline */
function withSlack(count: u32, alignment: usize): u32 {
  return count + <u32>(alignment >> BLOCK_SHIFT) - 1;
}

/** Whether a free group that false pointers hit may leave the heap, which can then grow by as much elsewhere. @inline */
function maySetAside(group: Block): bool {
  return group.blocks <= MOST_SET_ASIDE && avoided.blocks < blocks.heap >> SET_ASIDE_SHIFT;
}

/**
 * Takes a group from the free part of the heap, or returns null. `alignment` is a power of two, at least a block.
 * Its first `exposed` blocks, where one false pointer would pin them all, avoid the blacklist if they can.
 */
export function takeGroup(count: u32, use: Use, alignment: usize, exposed: u32): Block | null {
  const needed = withSlack(count, alignment);
  for (let group = free.find(needed); group; group = free.find(needed)) {
    const start = cleanRun(group.start, group.end - ((<usize>needed) << BLOCK_SHIFT), exposed);
    if (isClean(start, exposed) || !maySetAside(group)) return free.carve(group, alignUp(start, alignment), count, use);
    release(group, group.blocks, avoided);
  }
  return null;
}

/** Takes between `least` and `most` free blocks, splitting a larger group only when no group is of such a size. */
export function takeChunk(least: u32, most: u32, use: Use): Block | null {
  const group = free.find(least);
  return group ? free.carve(group, group.start, min(group.blocks, most), use) : null;
}

/** Gives the blocks that were set aside another chance. The blacklist changes at each collection. */
export function reconsiderAvoided(): void {
  for (let group = avoided.find(1); group; group = avoided.find(1)) avoided.transfer(group, group.blocks, fresh);
}

/** Returns null at the first sign that memory is short, so that the caller stops being choosy. */
function findQuietFresh(count: u32, exposed: u32): Block | null {
  let detour = <u64>exposed * DETOUR;
  while (true) {
    let group = fresh.find(count);
    if (!group && growFreshPool(count)) group = fresh.find(count);
    if (!group) return null;
    let wanted = pastCrowd(group.start);
    if (wanted === group.start) {
      wanted = cleanRun(wanted, <usize>min<u64>(wanted + (detour << BLOCK_SHIFT), MOST_BYTES), exposed);
      if (wanted === group.start) return group;
      detour -= (wanted - group.start) >> BLOCK_SHIFT;
    }
    fresh.transfer(group, min(group.blocks, blocksFor(wanted - group.start)), avoided);
  }
}

function findFresh(count: u32, exposed: u32): Block | null {
  const group = findQuietFresh(count, exposed);
  if (group) return group;
  reconsiderAvoided();
  return fresh.find(count);
}

/** Stops counting a free group as heap. */
function release(group: Block, count: u32, to: Pool = fresh): void {
  memory.fill(group.start, 0, (<usize>count) << BLOCK_SHIFT);
  blocks.heap -= count;
  free.transfer(group, count, to);
}

/** How many blocks the heap may still grow by. @inline */
export function roomInHeap(): u32 {
  return blocks.maximum ? blocks.maximum - min(blocks.heap, blocks.maximum) : u32.MAX_VALUE;
}

/** Like `takeGroup`, but the group is new to the heap, and zeroed. Returns null at the heap's limit. */
export function growHeap(count: u32, use: Use, alignment: usize, exposed: u32): Block | null {
  let group: Block | null = null;
  if (count <= roomInHeap()) group = findFresh(withSlack(count, alignment), exposed);
  if (!group) {
    blocks.wasRefused = true;
    return null;
  }
  blocks.heap += count;
  return fresh.carve(group, alignUp(group.start, alignment), count, use);
}

/**
 * Gives up free groups until the heap may grow by `count` blocks. At its limit, this trades scattered blocks for
 * a run of them.
 */
export function makeRoom(count: u32): void {
  if (count <= roomInHeap() || count > roomInHeap() + free.blocks) return;
  for (let group = free.find(1); group && count > roomInHeap(); group = free.find(1)) release(group, group.blocks);
}

/** Adds `count` free blocks to the heap. */
export function expandHeap(count: u32): bool {
  const group = growHeap(count, Use.Deferred, BLOCK_BYTES, 0);
  if (group) giveBack(group, free);
  return group !== null;
}

export function giveBack(group: Block, pool: Pool): void {
  // The descriptor may end up inside a longer group, where marking must not take it for an object.
  group.use = <u8>Use.Deferred;
  group.reciprocal = 0;
  pool.give(group.start, group.blocks);
}

export function freeGroup(group: Block): void {
  if (isChecked) onGroupFreed(group);
  else giveBack(group, free);
}

/** Frees a group later, and leaves its neighbours alone until then, so that a walk over the groups may call it. */
export function deferFree(group: Block): void {
  group.use = <u8>Use.Deferred;
  group.reciprocal = 0;
  const latest = blocks.deferred;
  if (latest && latest.end === group.start) {
    latest.blocks += group.blocks;
  } else {
    group.next = latest;
    blocks.deferred = group;
  }
}

export function finishDeferredFrees(): void {
  // Within a run the last descriptor is stale, and a neighbour would follow it, so mend all runs first.
  for (let run = blocks.deferred; run; run = (<Block>run).next) makeGroup(run.start, run.blocks, Use.Deferred);
  for (let run = blocks.deferred; run; run = blocks.deferred) {
    blocks.deferred = run.next;
    freeGroup(run);
  }
}

/** Zeroed memory for the collector's own tables, outside the heap and its limit; or 0. */
export function takeMetadata(bytes: usize): usize {
  if (bytes > MOST_BYTES) return 0;
  const count = blocksFor(bytes);
  let group = avoided.find(count);
  const pool = group ? avoided : fresh;
  if (!group) group = findFresh(count, 0);
  if (!group) {
    const spare = free.find(count);
    if (spare) release(spare, count);
    group = fresh.find(count);
  }
  if (!group) return 0;
  blocks.metadata += count;
  return pool.carve(group, group.start, count, Use.Metadata).start;
}

/** Takes back what `takeMetadata` returned, of which at most the first `dirtyBytes` were written. */
export function freeMetadata(start: usize, dirtyBytes: usize): void {
  if (!start) return;
  const group = blockAt(start);
  memory.fill(start, 0, dirtyBytes);
  blocks.metadata -= group.blocks;
  giveBack(group, fresh);
}
