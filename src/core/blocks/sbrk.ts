// Where the program's malloc gets its memory, once the link pass has sent `sbrk` here. When memory cannot grow, it gets
// the megablocks that the collector has reserved and not used.

import { extendMemory, initialMemoryEnd } from '../linked';
import { MEGABLOCK_BYTES, MEGABLOCK_SHIFT } from './block';
import { megablocks, Owner, takeSpare, trimSbrkReserve } from './megablocks';

const PAGE_SHIFT: usize = 16;
const FAILED: usize = usize.MAX_VALUE;

/** V8 answers each growth of a large memory with work on its own heap, so `sbrk` reserves this share of memory. */
const RESERVE_SHIFT: usize = 4;

/** A page short of 4 GiB, so that the end of memory is an address. */
const MOST_PAGES: usize = 0xffff;

@unmanaged
class Sbrk {
  hasFailed: bool;
  /** The last answer of `sbrkOrSpare` was spare memory. */
  gaveSpare: bool;
}

const sbrk = changetype<Sbrk>(memory.data(offsetof<Sbrk>()));

/** @inline */
function hasInReserve(bytes: usize): bool {
  return bytes <= megablocks.sbrkEnd - megablocks.sbrkNext;
}

/** @inline */
function takeFromReserve(bytes: usize): usize {
  megablocks.sbrkNext += bytes;
  return megablocks.sbrkNext - bytes;
}

function addToReserve(start: usize, bytes: usize): void {
  if (start !== megablocks.sbrkEnd) {
    trimSbrkReserve();
    megablocks.sbrkNext = start;
  }
  megablocks.sbrkEnd = start + bytes;
}

/**
 * The first failure is passed on. Until it has seen one, dlmalloc may follow a request with a second that it takes to be
 * adjacent. After one, it at once asks again, and accepts memory from anywhere.
 */
function reserveSpare(bytes: usize): bool {
  const count = <u32>((<u64>bytes + MEGABLOCK_BYTES - 1) >> <u64>MEGABLOCK_SHIFT);
  const start: usize = sbrk.hasFailed ? takeSpare(count, 0, Owner.Program) : 0;
  sbrk.hasFailed = true;
  if (start) addToReserve(start, (<usize>count) << MEGABLOCK_SHIFT);
  return start !== 0;
}

function reserveNew(pages: usize): bool {
  const old = pages > MOST_PAGES - min(<usize>memory.size(), MOST_PAGES) ? -1 : memory.grow(<i32>pages);
  if (old >= 0) addToReserve((<usize>old) << PAGE_SHIFT, pages << PAGE_SHIFT);
  return old >= 0;
}

/** Stands for `memory.size` in wasi-libc's `sbrk`. */
export function endOfSbrk(): usize {
  return (megablocks.sbrkEnd ? megablocks.sbrkNext : initialMemoryEnd) >> PAGE_SHIFT;
}

/** Stands for `memory.grow` there. */
export function growForSbrk(pages: usize): usize {
  if (!pages) return endOfSbrk();
  if (pages > MOST_PAGES) return FAILED;
  const bytes = pages << PAGE_SHIFT;
  const hasRoom =
    hasInReserve(bytes) ||
    reserveNew(pages + (<usize>memory.size() >> RESERVE_SHIFT)) ||
    reserveNew(pages) ||
    reserveSpare(bytes);
  return hasRoom ? takeFromReserve(bytes) >> PAGE_SHIFT : FAILED;
}

/** Stands for Emscripten's `sbrk` where the program calls it. `extendMemory` is that function itself. */
export function sbrkOrSpare(bytes: usize): usize {
  // This is how malloc learns where the memory that it was just given ends.
  if (!bytes && sbrk.gaveSpare) return megablocks.sbrkNext;
  const old = extendMemory(bytes);
  sbrk.gaveSpare = old === FAILED && <isize>bytes > 0 && (hasInReserve(bytes) || reserveSpare(bytes));
  return sbrk.gaveSpare ? takeFromReserve(bytes) : old;
}
