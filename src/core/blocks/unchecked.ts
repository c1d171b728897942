// What `#checker` stands for in a core that `--check` is never linked with, and the contract of api/c/check/hooks.ts.
// The functions are called only if `isChecked`, and none of them collects.

import { Block } from './block';

export const isChecked: bool = false;

/** Every white object is dead, or has moved, and is about to be swept. Holes have been retired. */
export function onWhiteFreed(_hasMoved: bool): void {}

/** The program frees an object. */
export function onCellFreed(_group: Block, _index: u32): void {}

/** A group has no objects left. The checker takes it over. */
export function onGroupFreed(_group: Block): void {}

/** No free group has `count` blocks. Returns whether the checker took as many out of the heap, so that it may grow. */
export function onNoGroupFits(_count: u32): bool {
  return false;
}

/** The heap cannot grow by `count` blocks. Returns whether the checker gave up any memory. */
export function onHeapFull(_count: u32, _isLastTry: bool): bool {
  return false;
}

/** Of the 64 cells from `8 * offset` on, those that are free but must not be used yet. */
export function withheldCells(_block: Block, _offset: usize): u64 {
  return 0;
}
