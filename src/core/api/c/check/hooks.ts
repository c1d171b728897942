// What `#checker` stands for in a C program: see blocks/unchecked.ts for the contract. The link pass supplies all of it,
// so an unchecked program has a constant and a few empty functions. Function pointers would not do: an indirect call in
// `GC_free` counts as one that may collect, and its callers would spill.

import { Block } from '../../../blocks/block';

export declare const isChecked: bool;

export declare function onWhiteFreed(hasMoved: bool): void;
export declare function onCellFreed(group: Block, index: u32): void;
export declare function onGroupFreed(group: Block): void;
export declare function onNoGroupFits(count: u32): bool;
export declare function onHeapFull(count: u32, isLastTry: bool): bool;
export declare function withheldCells(block: Block, offset: usize): u64;
