import { fail } from '../system/console';
import { blocks } from './allocator';
import { BLOCK_BYTES, Block, blockAt, MEGABLOCK_BLOCKS, Use } from './block';
import { firstGroup, groupAfter, megablocks } from './megablocks';
import { avoided, free, fresh, LIST_COUNT, listFor, Pool } from './pool';

function require(holds: bool, fact: usize, group: usize = 0): void {
  if (!holds) fail(text`ecru: the heap is damaged: expected that %s (group %p)\n`, fact, group);
}

/** `walked` is the total of the groups whose descriptors say that they are in the pool. */
function checkPool(pool: Pool, walked: u32): void {
  let listed: u32 = 0;
  for (let index: u32 = 0; index < LIST_COUNT; index++) {
    let previous: Block | null = null;
    for (let group = load<Block | null>(pool.list(index)); group; group = (<Block>group).next) {
      const isPlaced = group.use === pool.use && listFor(group.blocks) === index && group.previous === previous;
      require(isPlaced, text`each idle group is in its list`, group.start);
      listed += group.blocks;
      previous = group;
    }
    require((previous !== null) === (((pool.occupied >> index) & 1) !== 0), text`a pool knows its empty lists`);
  }
  require(listed === pool.blocks && listed === walked, text`a pool holds all its blocks`);
}

const totals = memory.data(64);

/** @inline */
function totalOf(use: Use): u32 {
  return load<u32>(totals + ((<usize>use) << 2));
}

/** Ends the program unless every block is in exactly one group, and every group is accounted for. */
export function checkBlocks(): void {
  memory.fill(totals, 0, 64);
  let all: u32 = 0;
  let inHeap: u32 = 0;
  let previous: Block | null = null;
  for (let group = firstGroup(); group; group = groupAfter(<Block>group)) {
    const start = group.start;
    require(<Use>group.use > Use.Tail &&
      group.blocks > 0 &&
      blockAt(start) === group, text`a group starts here`, start);
    const last = blockAt(group.end - BLOCK_BYTES);
    require(last === group || (last.use === Use.Tail && last.previous === group), text`its end leads back`, start);
    if (previous && previous.end === start && <Use>group.use <= Use.Free) {
      require(previous.use !== group.use, text`idle neighbours are joined`, start);
    }
    store<u32>(totals + ((<usize>group.use) << 2), totalOf(group.use) + group.blocks);
    all += group.blocks;
    if (group.holdsObjects || group.use === Use.Free) inHeap += group.blocks;
    previous = group;
  }
  checkPool(free, totalOf(Use.Free));
  checkPool(fresh, totalOf(Use.Fresh));
  checkPool(avoided, totalOf(Use.Avoided));
  const addsUp = inHeap === blocks.heap && totalOf(Use.Metadata) === blocks.metadata && !totalOf(Use.Deferred);
  require(addsUp && all === megablocks.count * <u32>MEGABLOCK_BLOCKS, text`the blocks add up`);
}
