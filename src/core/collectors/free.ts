import { freeGroup } from '../blocks/allocator';
import { Block } from '../blocks/block';
import { clearBit, testBit } from '../spaces/bitmap';
import { cellIndex } from '../spaces/objects';
import { freeCell } from '../spaces/small';
import { poisonCell } from '../spaces/sweep';
import { tally } from '../spaces/tally';
import { collector } from './state';

/** Frees an object at the program's request. Freeing what is already free does nothing. */
export function freeObject(group: Block, object: usize): void {
  const index = cellIndex(group, object);
  if (!testBit(group.allocated, index)) return;
  if (collector.stress) poisonCell(group, index);
  // During a collection the walk over the groups must not lose its place, so the sweep frees empty ones.
  const mayFreeGroup = !tally.allocatesBlack;
  if (group.reciprocal) {
    tally.freed += group.cellBytes;
    freeCell(group, index, mayFreeGroup);
    return;
  }
  tally.freed += group.bytes;
  if (mayFreeGroup) {
    freeGroup(group);
  } else {
    clearBit(group.allocated, 0);
    clearBit(group.white, 0);
  }
}
