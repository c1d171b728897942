import { isChecked, onCellFreed } from '#checker';
import { IS_INCREMENTAL } from '#features';
import { freeGroup } from '../blocks/allocator';
import { Block } from '../blocks/block';
import { clearBit, testBit } from '../spaces/bitmap';
import { cellIndex } from '../spaces/objects';
import { setPinned } from '../spaces/planes';
import { freeCell } from '../spaces/small';
import { poisonCell } from '../spaces/sweep';
import { tally } from '../spaces/tally';
import { FORM_BITS } from '../tracing/description';
import { collector } from './state';

/** Frees an object at the program's request. Freeing what is already free does nothing. */
export function freeObject(group: Block, object: usize): void {
  const index = cellIndex(group, object);
  if (!testBit(group.allocated, index)) return;
  // It may be on the mark stack, and only a conservative object is safe to scan once it has been reused.
  if (IS_INCREMENTAL && collector.isTracing && group.description & FORM_BITS) return;
  if (isChecked) onCellFreed(group, index);
  else if (collector.stress) poisonCell(group, index);
  setPinned(group, index, false);
  const mayFreeGroup = !collector.isTracing;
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
