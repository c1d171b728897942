// The memory where a program may keep a pointer that no collection sees: malloc's, and pointer-free objects.
//
// Malloc's memory is taken to be the pages outside the heap, the data and the stack that the program has written. That
// holds for any allocator, and leaves out the card table, the gap below the heap and every untouched reserve.

import { Block, descriptorsOf } from '../../../blocks/block';
import { firstGroup, groupAfter } from '../../../blocks/megablocks';
import { ORIGIN, STATE_BYTES } from '../../../linked';
import { settings } from '../../../settings';
import { nextBit, setBit, testBit } from '../../../spaces/bitmap';
import { cellAt } from '../../../spaces/objects';
import { alignUp } from '../../../system/memory';
import { dataEnd, stackHigh } from '../program';

const PAGE_SHIFT: usize = 16;
const PAGE_BYTES: usize = 1 << PAGE_SHIFT;

/** A bit for each page of the address space. */
const written = memory.data(1 << (32 - <i32>PAGE_SHIFT - 3), 8);

/** The heap and malloc's memory both lie above this. @inline */
export function staticEnd(): usize {
  return max(dataEnd, stackHigh);
}

/** The address must not be below `staticEnd`. @inline */
export function noteWritten(address: usize): void {
  if (!descriptorsOf(address) && address - ORIGIN >= STATE_BYTES) setBit(written, <u32>(address >> PAGE_SHIFT));
}

/** A walk over the words of that memory that may point into the heap. Malloc's come first. */
@unmanaged
export class Search {
  /** The word that `next` found. */
  slot: usize;
  /** The rest of the page or the object that it lies in. */
  private cursor: usize;
  private bytes: usize;
  private nextPage: u32;
  private group: Block | null;
  private nextCell: i32;
  private skipsWhite: bool;

  restart(skipsWhite: bool): void {
    this.skipsWhite = skipsWhite;
    this.bytes = 0;
    this.nextPage = 0;
    this.group = firstGroup();
    this.nextCell = 0;
  }

  /** Returns false when no word is left. */
  next(): bool {
    while (!this.findWord()) if (!this.enterPage() && !this.enterObject()) return false;
    return true;
  }

  private findWord(): bool {
    const least = settings.leastAddress;
    const span = settings.greatestAddress - least;
    const end = this.cursor + this.bytes;
    for (let at = this.cursor; at !== end; at += 4) {
      while (end - at > 16 && !isAnyWithin(v128.load(at), least, span)) at += 16;
      if (load<usize>(at) - least >= span) continue;
      this.slot = at;
      this.cursor = at + 4;
      this.bytes = end - this.cursor;
      return true;
    }
    return false;
  }

  private enterPage(): bool {
    for (let page = this.nextPage; page < <u32>memory.size(); page = (page | 63) + 1) {
      const later = load<u64>(written + ((page >> 6) << 3)) >> <u64>page;
      if (!later) continue;
      const start = (<usize>(page + <u32>ctz(later))) << PAGE_SHIFT;
      this.nextPage = <u32>(start >> PAGE_SHIFT) + 1;
      this.cursor = max(start, alignUp(staticEnd(), 4));
      this.bytes = start + PAGE_BYTES - this.cursor;
      return true;
    }
    this.nextPage = u32.MAX_VALUE;
    return false;
  }

  private enterObject(): bool {
    for (let group = this.group; group; group = groupAfter(<Block>group)) {
      let cell = group.holdsObjects && !group.description ? nextBit(group.allocated, this.nextCell) : -1;
      while (cell >= 0 && this.skipsWhite && testBit(group.white, cell)) cell = nextBit(group.allocated, cell + 1);
      this.nextCell = cell + 1;
      if (cell < 0) continue;
      this.group = group;
      this.cursor = cellAt(group, cell);
      this.bytes = group.cellBytes;
      return true;
    }
    return false;
  }
}

/** @inline */
function isAnyWithin(words: v128, least: usize, span: usize): bool {
  return v128.any_true(i32x4.lt_u(i32x4.sub(words, i32x4.splat(<i32>least)), i32x4.splat(<i32>span)));
}

const search = changetype<Search>(memory.data(offsetof<Search>()));

/** `skipsWhite` is for the end of marking, when white objects are dead. At other times they may just be new. */
export function startSearch(skipsWhite: bool): Search {
  search.restart(skipsWhite);
  return search;
}
