// An object allocated under GC_DEBUG.
//
//   | Header ... guard | the program's bytes | guard | unused | seal |
//                      ^ what the program sees
//
// The first guard and the seal depend on the address, and either one shows that a cell has a header.

import { Block } from '../../../blocks/block';
import { settings } from '../../../settings';
import { groupOf } from '../../../spaces/objects';

/** How many functions of the call stack a header records. */
export const CALLERS: usize = 7;

/** Both are far above any small heap, so that a guard keeps nothing alive. */
const START_GUARD: u32 = 0xfedcedcb;
const END_GUARD: u32 = 0xfcdecdef;

/** The size of a freed object. */
export const FREED = usize.MAX_VALUE;

export const HEADER_BYTES: usize = 48;
export const TRAILER_BYTES: usize = 8;

settings.debugHeaderBytes = HEADER_BYTES;

@unmanaged
export class Header {
  file: usize;
  line: u32;
  /** What the program asked for. */
  bytes: usize;
  /** The slot from which the last collection first reached it, inverted so that it keeps nothing alive. */
  hiddenSlot: usize;

  /** The numbers of function names, innermost first, inverted too. Unused ones are 0. */
  @inline get callers(): usize {
    return changetype<usize>(this) + offsetof<Header>();
  }

  @inline get body(): usize {
    return changetype<usize>(this) + HEADER_BYTES;
  }

  @inline get cellBytes(): usize {
    return changetype<Block>(groupOf(changetype<usize>(this))).cellBytes;
  }

  @inline get seal(): usize {
    return changetype<usize>(this) + this.cellBytes - 4;
  }

  writeGuards(): void {
    store<u32>(this.body - 4, START_GUARD ^ <u32>this.body);
    store<u32>(this.body + this.bytes, END_GUARD);
    store<u32>(this.seal, END_GUARD ^ <u32>this.body);
  }

  /** Pointer-free cells are reused as they are, so a dead one must stop looking as if it had a header. */
  eraseGuards(): void {
    store<u32>(this.body - 4, 0);
    store<u32>(this.seal, 0);
  }

  /** Whether its fields can be believed. A write before the object reaches the size before it does the place. */
  get isReadable(): bool {
    if (this.bytes === FREED) return true;
    return this.bytes <= this.cellBytes - HEADER_BYTES - TRAILER_BYTES && this.hasEndGuard;
  }

  @inline get hasEndGuard(): bool {
    return load<u32>(this.body + this.bytes) === END_GUARD;
  }

  /** The address of a guard that was overwritten, or 0. */
  findDamage(): usize {
    if (load<u32>(this.body - 4) !== (START_GUARD ^ <u32>this.body)) return this.body - 4;
    if (this.bytes !== FREED) {
      if (this.bytes > this.cellBytes - HEADER_BYTES - TRAILER_BYTES) return changetype<usize>(this) + 8;
      if (!this.hasEndGuard) return this.body + this.bytes;
    }
    return load<u32>(this.seal) === (END_GUARD ^ <u32>this.body) ? 0 : this.seal;
  }
}

/** The header of a cell, if it has one. */
export function headerOf(cell: usize): Header | null {
  const header = changetype<Header>(cell);
  if (header.cellBytes < HEADER_BYTES + TRAILER_BYTES) return null;
  const isSealed = load<u32>(header.seal) === (END_GUARD ^ <u32>header.body);
  return isSealed || load<u32>(header.body - 4) === (START_GUARD ^ <u32>header.body) ? header : null;
}
