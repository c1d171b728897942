// The memory that the runtime takes from its host.

import { IS_PARALLEL } from '#capabilities';
import { growMemory } from '../../system/grow';

/** The end of what has been handed out. */
const taken = memory.data(4);

/** The last megablock of the address space is never used. */
const MOST_BYTES: usize = 0xfff00000;

/**
 * An engine tells other threads of a growth only when it next interrupts them, and until then their accesses can trap.
 * So a memory that is to be shared grows once, as far as the host allows, and is handed out from here.
 */
export function reserveMemory(): void {
  store<usize>(taken, growMemory(0));
  for (let pages = <i32>((MOST_BYTES - growMemory(0)) >> 16); pages && memory.grow(pages) < 0; ) pages >>= 1;
}

/** The core's `extendMemory`. */
export function extendHeap(bytes: usize): usize {
  if (!IS_PARALLEL) return growMemory(bytes);
  const end = load<usize>(taken);
  if (bytes > growMemory(0) - end) return usize.MAX_VALUE;
  store<usize>(taken, end + bytes);
  return end;
}
