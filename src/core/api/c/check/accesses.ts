// What the program calls before it uses memory. `place` is the name of the function that does: see src/link/check/names.ts.

import { BLOCK_BYTES } from '../../../blocks/block';
import { nextBit } from '../../../spaces/bitmap';
import { lastFree } from './burial';
import { reportAccess, reportArgument } from './report';
import { findShadow, freedCellAt } from './shadow';
import { noteWritten, staticEnd } from './unscanned';

/** String routines read whole words and vectors, of which a part may lie in a freed neighbour. @inline */
function isAllFreed(address: usize, bytes: usize): bool {
  return freedCellAt(address) !== 0 && freedCellAt(address + bytes - 1) !== 0;
}

export function checkLoad(address: usize, bytes: usize, place: u32): void {
  if (address >= staticEnd() && isAllFreed(address, bytes)) reportAccess(address, bytes, false, place);
}

export function checkStore(address: usize, bytes: usize, place: u32): void {
  if (address < staticEnd()) return;
  if (isAllFreed(address, bytes)) reportAccess(address, bytes, true, place);
  noteWritten(address);
}

/** The first freed address between two in one block, or 0. */
function firstFreed(first: usize, last: usize): usize {
  const shadow = findShadow(first);
  const index = shadow ? nextBit(shadow.freed, shadow.indexOf(first)) : -1;
  if (!shadow || index < 0 || <u32>index > shadow.indexOf(last)) return 0;
  return max(first, shadow.start + <usize>index * shadow.cellBytes);
}

/** A range is exact, so any freed byte in it is a fault. One that leaves the memory is left for the engine to stop. */
function checkRange(start: usize, bytes: usize, isWrite: bool, place: u32): void {
  if (start < staticEnd() || <u64>start + bytes > (<u64>memory.size()) << 16) return;
  for (let done: usize = 0; done < bytes; ) {
    const first = start + done;
    const last = min(first | (BLOCK_BYTES - 1), start + bytes - 1);
    const freed = firstFreed(first, last);
    if (freed) reportAccess(freed, bytes - (freed - start), isWrite, place);
    if (isWrite) noteWritten(first);
    done += last - first + 1;
  }
}

export function checkRead(start: usize, bytes: usize, place: u32): void {
  checkRange(start, bytes, false, place);
}

export function checkWrite(start: usize, bytes: usize, place: u32): void {
  checkRange(start, bytes, true, place);
}

/** For the buffers that WASI reads or writes on the program's behalf. */
export function checkVectors(vectors: usize, count: u32, isWrite: bool, place: u32): void {
  if (<u64>vectors + 8 * <u64>count > (<u64>memory.size()) << 16) return;
  for (let at = vectors; count; count--, at += 8) checkRange(load<usize>(at), load<usize>(at, 4), isWrite, place);
}

/** For a pointer that the core will follow. The core's own loads are not checked. */
export function checkArgument(pointer: usize, callee: u32, place: u32): void {
  if (freedCellAt(pointer)) reportArgument(pointer, callee, place);
}

export function checkFree(object: usize, callee: u32, place: u32): void {
  checkArgument(object, callee, place);
  lastFree.object = object;
  lastFree.caller = place;
  lastFree.callee = callee;
}
