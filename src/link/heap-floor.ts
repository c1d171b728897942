import { type Module, PAGE_BYTES } from '../wasm/module.js';
import { isEmscripten } from './supply.js';

/** Above most counters and offsets. From here to twice this, no word is four letters of text or a usual float. */
const FLOOR = 2 ** 28;

/** A program that tags the high bits of its pointers needs them low. */
const TAGGING = ['GC_set_pointer_mask', 'GC_set_pointer_shift'];

export function tagsPointers(module: Module): boolean {
  return module.functions.some((func) => TAGGING.includes(func.import?.name ?? ''));
}

/** Where a program's heap starts. It is 0, for no gap, where the address space is too small or not ours to waste. */
export function heapFloor(module: Module): number {
  const limit = (module.memories[0].maximum ?? Number.POSITIVE_INFINITY) * PAGE_BYTES;
  return limit < 8 * FLOOR || tagsPointers(module) || isEmscripten(module) ? 0 : FLOOR;
}
