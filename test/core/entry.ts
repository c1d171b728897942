// The block allocator and the bulk routines with no collector above them, in a form that JavaScript can call.

import { blocks, growHeap, takeChunk, takeGroup } from '../../src/core/blocks/allocator';
// biome-ignore lint/style/useImportType: AssemblyScript has no such imports.
import { Block, Use } from '../../src/core/blocks/block';
import { ORIGIN, STATE_BYTES } from '../../src/core/linked';

export {
  deferFree,
  expandHeap,
  finishDeferredFrees,
  freeGroup,
  freeMetadata,
  makeRoom,
  reconsiderAvoided,
  startBlocks,
  takeMetadata,
} from '../../src/core/blocks/allocator';
export { beginSurvey, noteFalsePointer } from '../../src/core/blocks/blacklist';
export { findBlock, Use } from '../../src/core/blocks/block';
export { checkBlocks } from '../../src/core/blocks/check';
export { firstGroup, groupAfter } from '../../src/core/blocks/megablocks';
export { copyBytes, fillBytes } from '../../src/core/system/bulk';

export const origin = ORIGIN;
export const stateBytes = STATE_BYTES;

export const useOffset = offsetof<Block>('use');
export const startOffset = offsetof<Block>('start');
export const blocksOffset = offsetof<Block>('blocks');
export const previousOffset = offsetof<Block>('previous');

export function take(count: u32, alignment: usize, exposed: u32): Block | null {
  return takeGroup(count, Use.Large, alignment, exposed);
}

export function grow(count: u32, alignment: usize, exposed: u32): Block | null {
  return growHeap(count, Use.Large, alignment, exposed);
}

export function chunk(least: u32, most: u32): Block | null {
  return takeChunk(least, most, Use.Large);
}

export function heapBlocks(): u32 {
  return blocks.heap;
}

export function setMaximum(count: u32): void {
  blocks.maximum = count;
}
