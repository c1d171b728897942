// Pages for heaps that a program manages itself. They are uncollectable large objects that know their owner.

import { wrote } from '#collector';
import { BLOCK_BYTES, Block } from '../../blocks/block';
import { allocateLarge } from '../../collectors/allocate';
import { settings } from '../../settings';
import { POINTER_FREE_UNCOLLECTABLE, UNCOLLECTABLE } from '../../spaces/kinds';
import { resizeLarge } from '../../spaces/large';
import { groupOf } from '../../spaces/objects';
import { outOfMemory, ownedGroup } from './allocation';

export function ecru_allocate_pages(bytes: usize, owner: usize): usize {
  // No pointer past the end is promised, so a whole number of blocks needs no further one.
  const pages = allocateLarge(max<usize>(bytes, 1) - 1, UNCOLLECTABLE, BLOCK_BYTES, false);
  if (!pages) return outOfMemory(bytes);
  const group = changetype<Block>(groupOf(pages));
  group.ledger.owner = owner;
  settings.uncollectableBytes += group.cellBytes;
  return pages;
}

export function ecru_get_owner(address: usize): usize {
  const group = groupOf(address);
  return group && !group.reciprocal ? group.ledger.owner : 0;
}

export function ecru_set_opaque(pages: usize, isOpaque: i32): void {
  const group = ownedGroup(pages, text`ecru_set_opaque`);
  if (!ecru_get_owner(pages)) return;
  group.kind = <u8>(isOpaque ? POINTER_FREE_UNCOLLECTABLE : UNCOLLECTABLE);
  resizeLarge(group, group.cellBytes);
  if (!isOpaque) wrote(pages, group.cellBytes);
}
