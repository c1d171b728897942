// From an address to the object around it, in either space. A large object is cell 0 of its group.

import { BLOCK_BYTES, Block, findBlock, Use } from '../blocks/block';
import { testBit } from './bitmap';

/** The shift that goes with `Block.reciprocal`. It makes the quotient exact for every offset in a block. */
export const RECIPROCAL_SHIFT: u32 = 23;

/** @inline */
export function cellIndexBy(reciprocal: u32, address: usize): u32 {
  return (<u32>(address & (BLOCK_BYTES - 1)) * reciprocal) >> RECIPROCAL_SHIFT;
}

/** @inline */
export function cellIndex(block: Block, address: usize): u32 {
  return cellIndexBy(block.reciprocal, address);
}

/** @inline */
export function cellAt(block: Block, index: u32): usize {
  return block.start + <usize>index * block.cellBytes;
}

/** The large object around an address, given that address's own descriptor, which may be stale. @inline */
export function largeGroupOf(block: Block, address: usize): Block | null {
  const group = block.use === Use.Tail ? changetype<Block>(block.previous) : block;
  return group.use === Use.Large && address - group.start < group.cellBytes ? group : null;
}

/** The first block of the group that has a cell, in use or not, at any address; or null. */
export function groupOf(address: usize): Block | null {
  const block = findBlock(address);
  if (!block) return null;
  if (!block.reciprocal) return largeGroupOf(block, address);
  return cellIndex(block, address) < block.ledger.cells ? block : null;
}

/** The start of the cell around any address, or 0. */
export function baseOf(address: usize): usize {
  const group = groupOf(address);
  return group ? cellAt(group, cellIndex(group, address)) : 0;
}

/** Whether an address lies in an object that the collection under way has not reached. */
export function isWhite(address: usize): bool {
  const group = groupOf(address);
  return group !== null && testBit(group.white, cellIndex(group, address));
}

/** Whether an address lies in an object, or in a hole. */
export function isAllocated(address: usize): bool {
  const group = groupOf(address);
  return group !== null && testBit(group.allocated, cellIndex(group, address));
}
