// Memory comes in megablocks, aligned to their size, and is used in groups of whole blocks. Descriptors lie
// outside the megablocks, so a group may run across any number of them.
//
//   address:  | megablock 12 | block 8 | offset 12 |
//                    |            |
//             megablockTable      v
//                    +---> | Block x 256 | Ledger x 256 | planes x 256 | ...
//
// Only the generational collector has planes: further bitmaps, two to a cache line.

import { IS_GENERATIONAL } from '#features';

export const BLOCK_SHIFT: usize = 12;
export const BLOCK_BYTES: usize = 1 << BLOCK_SHIFT;
export const MEGABLOCK_SHIFT: usize = 20;
export const MEGABLOCK_BYTES: usize = 1 << MEGABLOCK_SHIFT;
export const MEGABLOCK_BLOCKS: usize = MEGABLOCK_BYTES >> BLOCK_SHIFT;
export const MEGABLOCK_COUNT: usize = 1 << (32 - MEGABLOCK_SHIFT);

/** A cache line. */
const DESCRIPTOR_SHIFT: usize = 6;
const LEDGER_DISTANCE: usize = MEGABLOCK_BLOCKS << DESCRIPTOR_SHIFT;
export const PLANE_COUNT: u32 = IS_GENERATIONAL ? 8 : 0;
/** The descriptors of one megablock. */
export const DESCRIPTOR_ARRAY_BYTES: usize = <usize>(2 + PLANE_COUNT / 2) * LEDGER_DISTANCE;

/** One bit for each cell of a block. */
export const BITMAP_BYTES: usize = 32;
export const WHITE_OFFSET: usize = 32;

/** What a group is used for. Zero is no use, so a descriptor that was never written is caught. */
export enum Use {
  /** Not the first block of its group. */
  Tail = 1,
  /** Zeroed, and not yet counted as heap. */
  Fresh,
  /** Fresh, but set aside because false pointers hit it. */
  Avoided,
  /** Heap that holds no objects. */
  Free,
  /** Freed, and waiting for the rest of its batch. */
  Deferred,
  /** Empty, and kept out of the heap by `--check`. */
  Quarantined,
  /** The collector's own tables. */
  Metadata,
  /** Cells of one size and kind. This and later uses hold objects. */
  Small,
  /** One object. */
  Large,
}

// Bits of `Block.flags`.
/** The block is in its hole's list of blocks to sweep. */
export const LISTED: u8 = 1;
/** The block has a marked object that the mark stack had no room for. */
export const OVERFLOWED: u8 = 2;
/** In the heap, only a pointer into this large object's first block keeps it alive. */
export const IGNORES_OFF_PAGE: u8 = 4;
/** The block's objects are small, and of a kind that may move. */
export const MOVABLE: u8 = 8;
/** The list that the block is in belongs to one mutator, which claims its cells without the heap lock. */
export const ADOPTED: u8 = 16;
/** Every address in this large object counts as noted: see spaces/notes.ts. */
export const EXPOSED: u8 = 32;

/**
 * The half of a block's descriptor that marking reads. A group's first descriptor is always valid, and its last
 * leads to the first. Those between are valid only in a large object.
 */
@unmanaged
export class Block {
  /** 2^23 / cellBytes, rounded up, in a small block; 0 in every other. */
  reciprocal: u32;
  cellBytes: usize;
  /** How to find the references in each object: see tracing/description.ts. */
  description: u32;
  use: u8;
  kind: u8;
  sizeClass: u8;
  flags: u8;
  start: usize;
  /** The length of the group. */
  blocks: u32;
  next: Block | null;
  /** The neighbour in a list; in a tail, the first block of the group. */
  previous: Block | null;

  /** A bitmap of the cells that hold an object which no collection has yet found alive. */
  @inline get white(): usize {
    return changetype<usize>(this) + WHITE_OFFSET;
  }

  @inline get ledger(): Ledger {
    return changetype<Ledger>(changetype<usize>(this) + LEDGER_DISTANCE);
  }

  /** A bitmap of the cells that hold an object or belong to a hole. */
  @inline get allocated(): usize {
    return changetype<usize>(this) + LEDGER_DISTANCE + 32;
  }

  @inline plane(index: u32): usize {
    return changetype<usize>(this) + <usize>(2 + (index >> 1)) * LEDGER_DISTANCE + <usize>(index & 1) * BITMAP_BYTES;
  }

  @inline get bytes(): usize {
    return (<usize>this.blocks) << BLOCK_SHIFT;
  }

  @inline get end(): usize {
    return this.start + this.bytes;
  }

  @inline get isMovable(): bool {
    return (this.flags & MOVABLE) !== 0;
  }

  @inline get holdsObjects(): bool {
    return <Use>this.use >= Use.Small;
  }
}

/** The other half, kept apart so that it stays out of the cache during marking. */
@unmanaged
export class Ledger {
  /** How many cells fit. */
  cells: u32;
  /** The next block that the mark stack had no room for. */
  nextOverflowed: Block | null;
  /** In a large object, a word for the program's own use. */
  owner: usize;
  /** The block's notes, if it has any; and in a megablock's first block, the table that they lie in. */
  notes: usize;
  noteTable: usize;
}

/** For each megablock, the address of its descriptors, or 0 when it is not ours. */
export const megablockTable = memory.data(<i32>MEGABLOCK_COUNT * 4);

/** @inline */
export function descriptorsOf(address: usize): usize {
  return load<usize>((address >> MEGABLOCK_SHIFT) << 2, megablockTable);
}

/** @inline */
export function blockIn(descriptors: usize, address: usize): Block {
  const offset = (address >> (BLOCK_SHIFT - DESCRIPTOR_SHIFT)) & ((MEGABLOCK_BLOCKS - 1) << DESCRIPTOR_SHIFT);
  return changetype<Block>(descriptors + offset);
}

/** The descriptor of an address that is known to lie in one of our megablocks. @inline */
export function blockAt(address: usize): Block {
  return blockIn(descriptorsOf(address), address);
}

/** The descriptor of any address. @inline */
export function findBlock(address: usize): Block | null {
  const descriptors = descriptorsOf(address);
  return descriptors ? blockIn(descriptors, address) : null;
}

/** @inline */
export function blocksFor(bytes: usize): u32 {
  return <u32>((bytes + BLOCK_BYTES - 1) >> BLOCK_SHIFT);
}

/** @inline */
export function makeTail(address: usize, group: Block): void {
  const tail = blockAt(address);
  tail.use = <u8>Use.Tail;
  tail.previous = group;
}

/** Describes `blocks` blocks at `start` as one group. */
export function makeGroup(start: usize, blocks: u32, use: Use): Block {
  const group = blockAt(start);
  group.use = <u8>use;
  group.flags = 0;
  group.start = start;
  group.blocks = blocks;
  if (blocks > 1) makeTail(group.end - BLOCK_BYTES, group);
  return group;
}

/** Adds a group to the doubly linked list whose first member is stored at `list`. @inline */
export function linkGroup(list: usize, group: Block): void {
  const first = load<Block | null>(list);
  group.next = first;
  group.previous = null;
  if (first) first.previous = group;
  store<Block>(list, group);
}

/** @inline */
export function unlinkGroup(list: usize, group: Block): void {
  const next = group.next;
  const previous = group.previous;
  if (next) next.previous = previous;
  if (previous) previous.next = next;
  else store<Block | null>(list, next);
}
