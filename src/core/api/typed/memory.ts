// The heap has its memory to itself.

import { blocks, freeMetadata, takeMetadata } from '../../blocks/allocator';
import { BLOCK_SHIFT, MEGABLOCK_BYTES } from '../../blocks/block';
import { grew } from './host';
import { own } from './own';
import { FOR_HOST, requireStack } from './stack';

const PAGE_SHIFT: u64 = 16;
const MOST_PAGES: u64 = 1 << 16;

/** V8 runs a collection of its own when a large memory grows, and untouched pages cost nothing. */
const GROWTH: u64 = 3;

/** Besides a share of the heap: tables whose size is fixed, and the megablocks that the core takes in advance. */
const FIXED_OVERHEAD: u64 = 32 * <u64>MEGABLOCK_BYTES;

@unmanaged
class Extent {
  /** The end of what has been given out. */
  end: u64;
}

const extent = changetype<Extent>(memory.data(offsetof<Extent>(), 8));

/** The `extendMemory` of linked.ts. */
export function extendAhead(bytes: usize): usize {
  const pages = <u64>memory.size();
  if (!extent.end) extent.end = pages << PAGE_SHIFT;
  const end = extent.end;
  const needed = (end + bytes) >> PAGE_SHIFT;
  if (needed > pages) {
    const limit = (<u64>blocks.maximum) << (<u64>BLOCK_SHIFT);
    const useful = limit ? min((limit + limit / 2 + FIXED_OVERHEAD) >> PAGE_SHIFT, MOST_PAGES) : MOST_PAGES;
    const wanted = max(needed, min(GROWTH * pages, useful));
    if (memory.grow(<i32>(wanted - pages)) < 0 && memory.grow(<i32>(needed - pages)) < 0) return usize.MAX_VALUE;
    grew();
  }
  extent.end = end + bytes;
  return <usize>end;
}

/** Room outside the heap for keys and for pieces of images, good until the next call; or 0. */
export function reserveScratch(bytes: usize): usize {
  if (bytes <= own().scratchBytes) return own().scratch;
  requireStack(FOR_HOST);
  const start = takeMetadata(bytes);
  if (!start) return 0;
  const old = own().scratch;
  const oldBytes = own().scratchBytes;
  own().scratch = start;
  own().scratchBytes = bytes;
  freeMetadata(old, oldBytes);
  return start;
}
