// Keeps freed memory from being used again, for a bounded time.
//
// A freed cell in a block that still has objects is skipped by allocation. An empty group leaves the heap for a pool of
// its own, and as many fresh blocks join the heap. So the heap's size, its limit and the pace of collections are much as
// in an unchecked program, and a walk over the groups passes a whole run of empty ones in one step.
//
// A release frees what was already in quarantine at the release before, unless unscanned memory still points to it.

import { blocks, expandHeap, giveBack, heapBytes, roomInHeap } from '../../../blocks/allocator';
import { BLOCK_BYTES, BLOCK_SHIFT, Block, LISTED, Use } from '../../../blocks/block';
import { firstGroup, groupAfter } from '../../../blocks/megablocks';
import { free, fresh, POOL_BYTES, Pool } from '../../../blocks/pool';
import { collector } from '../../../collectors/state';
import { clearBitmap, copyBitmap, countBits, includeBits, isEmpty, setBit, testBit } from '../../../spaces/bitmap';
import { listBlock } from '../../../spaces/small';
import { findShadow, freedCellAt, makeShadow, Shadow } from './shadow';
import { startSearch } from './unscanned';

/** The link pass supplies this: about how many bytes may be in quarantine. */
declare const quarantineBytes: usize;

/** Under stress a collection must be cheap, and it reads tables that grow with the heap's range of addresses. */
const STRESS_BYTES: usize = 32 << 20;

/** At the heap's limit, what unscanned memory points to may keep this share of the heap, as a shift. */
const LIMIT_SHARE_SHIFT: usize = 3;

@unmanaged
class Quarantine {
  /** What has come in since the last release. The cells of an empty group count in both. */
  cellBytes: u64;
  groupBytes: u64;
  /** During a release, how much more may stay for the sake of pointers to it. Random data points to everything. */
  allowance: i64;
}

const quarantine = changetype<Quarantine>(memory.data(offsetof<Quarantine>(), 8));
const held = changetype<Pool>(memory.data(POOL_BYTES));

/** Puts the cells of a bitmap in quarantine, if there is memory for their shadow. */
export function withhold(group: Block, cells: usize): void {
  const end = group.start + group.cellBytes;
  for (let at = group.start; at < end; at += BLOCK_BYTES) if (!makeShadow(at)) return;
  for (let at = group.start; at < end; at += BLOCK_BYTES) {
    const shadow = changetype<Shadow>(findShadow(at));
    shadow.reciprocal = group.reciprocal;
    shadow.cellBytes = group.cellBytes;
    shadow.start = group.start;
    includeBits(shadow.freed, cells);
    includeBits(shadow.recent, cells);
  }
  quarantine.cellBytes += <usize>countBits(cells) * group.cellBytes;
}

export function holdGroup(group: Block): void {
  let owed = group.blocks;
  quarantine.groupBytes += group.bytes;
  blocks.heap -= owed;
  held.use = Use.Quarantined;
  giveBack(group, held);
  // Survivors leave released memory in pieces. Asking for one long run would pass over them, and grow the memory.
  while (owed) {
    const piece = fresh.find(1);
    const count = piece ? min(piece.blocks, owed) : owed;
    if (!expandHeap(count)) return;
    owed -= count;
  }
}

/**
 * The blocks that replace empty groups are scattered, where the groups themselves would have been joined. So a large
 * object trades free blocks for a fresh run. They need no clearing: nothing that was used ever becomes free.
 */
export function shedFreeBlocks(count: u32): bool {
  if (free.blocks < count) return false;
  blocks.heap -= count;
  while (count) {
    const group = changetype<Block>(free.find(1));
    const some = min(group.blocks, count);
    free.transfer(group, some, fresh);
    count -= some;
  }
  return true;
}

/** Has the cell that a word points into, if it is in quarantine, stay there through this release. */
function keep(word: usize): void {
  const cell = freedCellAt(word);
  if (!cell) return;
  const first = changetype<Shadow>(findShadow(cell));
  const index = first.indexOf(cell);
  const cost = isEmpty(first.recent) ? max(first.cellBytes, BLOCK_BYTES) : first.cellBytes;
  if (testBit(first.recent, index) || <i64>cost > quarantine.allowance) return;
  quarantine.allowance -= cost;
  for (let at = cell; at < cell + first.cellBytes; at += BLOCK_BYTES) {
    setBit(changetype<Shadow>(findShadow(at)).recent, index);
  }
}

/** Releases the cells of a block that are not recent, and returns whether there were any. */
function releaseCells(block: usize): bool {
  const shadow = findShadow(block);
  if (!shadow) return false;
  const before = countBits(shadow.freed);
  copyBitmap(shadow.freed, shadow.recent);
  clearBitmap(shadow.recent);
  return countBits(shadow.freed) < before;
}

function isClear(block: usize): bool {
  const shadow = findShadow(block);
  return !shadow || isEmpty(shadow.freed);
}

/** Makes fresh the blocks between two addresses that have no cell left in quarantine, and holds the others again. */
function divide(start: usize, end: usize): void {
  for (let at = start; at < end; start = at) {
    const isFree = isClear(start);
    while (at < end && isClear(at) === isFree) at += BLOCK_BYTES;
    if (isFree) memory.fill(start, 0, at - start);
    (isFree ? fresh : held).give(start, <u32>((at - start) >> BLOCK_SHIFT));
  }
}

function releaseHeld(): bool {
  const before = held.blocks;
  let taken: Block | null = null;
  for (let run = held.find(1); run; run = held.find(1)) {
    held.carve(run, run.start, run.blocks, Use.Deferred).next = taken;
    taken = run;
  }
  while (taken) {
    const start = taken.start;
    const end = taken.end;
    taken = taken.next;
    for (let at = start; at < end; at += BLOCK_BYTES) releaseCells(at);
    divide(start, end);
  }
  return held.blocks < before;
}

function releaseInHeap(): bool {
  let hasReleased = false;
  for (let group = firstGroup(); group; group = groupAfter(<Block>group)) {
    if (!group.holdsObjects) continue;
    // The incremental collector leaves a freed large object's group in the heap until it sweeps.
    for (let at = group.start; at < group.end; at += BLOCK_BYTES) {
      if (!releaseCells(at) || !group.reciprocal) continue;
      hasReleased = true;
      if (!(group.flags & LISTED)) listBlock(group);
    }
  }
  return hasReleased;
}

/** Makes the next release free even the latest cells. */
function forgetRecent(withHeld: bool): void {
  for (let group = firstGroup(); group; group = groupAfter(<Block>group)) {
    if (!group.holdsObjects && !(withHeld && group.use === Use.Quarantined)) continue;
    for (let at = group.start; at < group.end; at += BLOCK_BYTES) {
      const shadow = findShadow(at);
      if (shadow) clearBitmap(shadow.recent);
    }
  }
}

/** Returns whether it freed anything. Up to `allowance` bytes stay because unscanned memory points to them. */
function release(allowance: usize, withHeld: bool): bool {
  quarantine.allowance = allowance;
  const search = startSearch(false);
  while (allowance && search.next()) keep(load<usize>(search.slot));
  const hasReleased = releaseInHeap();
  if (!withHeld) return hasReleased;
  quarantine.cellBytes = 0;
  quarantine.groupBytes = 0;
  return releaseHeld() || hasReleased;
}

/** It comes before objects are freed, so that each of those stays in quarantine at least until the next are. */
export function releaseIfDue(): void {
  const budget = collector.stress ? min(quarantineBytes, STRESS_BYTES) : quarantineBytes;
  const recent = max(quarantine.cellBytes, quarantine.groupBytes);
  if (recent < budget >> 1) return;
  if (recent >= budget) forgetRecent(true);
  release(budget >> 2, true);
}

export function relieveHeap(count: u32, isLastTry: bool): bool {
  // Empty groups do not count towards the heap's limit, so they need to go only when the memory itself is full.
  const withHeld = count <= roomInHeap();
  forgetRecent(withHeld);
  return release(heapBytes() >> LIMIT_SHARE_SHIFT, withHeld) || (isLastTry && release(0, withHeld));
}
