import { BLOCK_BYTES, BLOCK_SHIFT, Block, findBlock, linkGroup, makeGroup, Use, unlinkGroup } from './block';

/** List n holds the groups of 2^n to 2^(n+1) - 1 blocks. */
export const LIST_COUNT: u32 = 21;

/** How many groups of one list to compare. It bounds the time of a search, and finds a close fit all the same. */
const SEARCH_LENGTH = 16;

/** @inline */
export function listFor(blocks: u32): u32 {
  return 31 - clz(blocks);
}

/** Idle groups of one use. No two of them are neighbours. */
@unmanaged
export class Pool {
  use: Use;
  /** The total of all its groups. */
  blocks: u32;
  /** Bit n is set while list n is not empty. */
  occupied: u32;

  @inline list(index: u32): usize {
    return changetype<usize>(this) + offsetof<Pool>() + ((<usize>index) << 2);
  }

  /** Adds a run of blocks, joined with its neighbours in constant time. */
  give(start: usize, blocks: u32): void {
    const after = findBlock(start + ((<usize>blocks) << BLOCK_SHIFT));
    if (after && after.use === this.use) {
      this.remove(after);
      blocks += after.blocks;
    }
    let before = findBlock(start - BLOCK_BYTES);
    if (before && before.use === Use.Tail) before = before.previous;
    if (before && before.use === this.use) {
      this.remove(before);
      start = before.start;
      blocks += before.blocks;
    }
    this.insert(start, blocks);
  }

  /** A group of at least `blocks` blocks, as small as a short search finds. It stays in the pool. */
  find(blocks: u32): Block | null {
    for (let lists = this.occupied & (u32.MAX_VALUE << listFor(blocks)); lists; lists &= lists - 1) {
      const isLast = (lists & (lists - 1)) === 0;
      let best: Block | null = null;
      let group = load<Block | null>(this.list(ctz(lists)));
      // The last list is searched to its end, so that no request fails while a group fits it.
      for (let seen = 0; group && (seen < SEARCH_LENGTH || (isLast && !best)); seen++) {
        if (group.blocks === blocks) return group;
        if (group.blocks > blocks && (!best || group.blocks < best.blocks)) best = group;
        group = group.next;
      }
      if (best) return best;
    }
    return null;
  }

  /** Cuts `blocks` blocks at `start` out of one of the pool's groups. */
  carve(group: Block, start: usize, blocks: u32, use: Use): Block {
    const before = <u32>((start - group.start) >> BLOCK_SHIFT);
    const after = group.blocks - before - blocks;
    this.remove(group);
    if (before) this.insert(group.start, before);
    if (after) this.insert(start + ((<usize>blocks) << BLOCK_SHIFT), after);
    return makeGroup(start, blocks, use);
  }

  /** Moves the first `blocks` blocks of a group to another pool. */
  transfer(group: Block, blocks: u32, to: Pool): void {
    to.give(this.carve(group, group.start, blocks, Use.Deferred).start, blocks);
  }

  private insert(start: usize, blocks: u32): void {
    const index = listFor(blocks);
    linkGroup(this.list(index), makeGroup(start, blocks, this.use));
    this.occupied |= 1 << index;
    this.blocks += blocks;
  }

  private remove(group: Block): void {
    const index = listFor(group.blocks);
    unlinkGroup(this.list(index), group);
    if (!load<usize>(this.list(index))) this.occupied &= ~(1 << index);
    this.blocks -= group.blocks;
    // It may end up inside a longer group, where `groupNear` must not take it for the start of one.
    group.use = <u8>Use.Deferred;
  }
}

export const POOL_BYTES = <i32>offsetof<Pool>() + 4 * LIST_COUNT;

export const free = changetype<Pool>(memory.data(POOL_BYTES));
export const fresh = changetype<Pool>(memory.data(POOL_BYTES));
export const avoided = changetype<Pool>(memory.data(POOL_BYTES));

free.use = Use.Free;
fresh.use = Use.Fresh;
avoided.use = Use.Avoided;
