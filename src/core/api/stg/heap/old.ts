// The old generation is the core's small and large spaces. Nothing in it moves, and allocating in it never collects.

import { allocate, allocateSmall } from '../../../collectors/allocate';
import { POINTER_FREE } from '../../../spaces/kinds';
import { classOf, LARGE_BYTES } from '../../../spaces/size-classes';
import { bump, holeFor } from '../../../spaces/small';
import { capability } from '../capability';
import { stop } from '../console';
import { CLEAN, headerOf, Info, Type } from '../objects';

/** The kind of the objects that marking scans. It is the first after the core's own. */
export const SCANNED: u32 = 4;

export function requireMemory(isThere: bool): void {
  if (!isThere) stop(text`out of memory`);
}

/** No pointer points past its object, so a cell needs no spare byte. @inline */
export function allocateCell(bytes: usize, kind: u32): usize {
  let cell: usize = 0;
  if (bytes <= LARGE_BYTES) {
    const hole = holeFor(kind, classOf(bytes - 1));
    cell = bump(hole);
    if (cell) return cell;
    cell = allocateSmall(hole);
  } else {
    cell = allocate(bytes - 1, kind);
  }
  requireMemory(cell !== 0);
  return cell;
}

/** Takes as much from the nursery, so that a program which allocates only old objects still comes to collect. */
export function chargeNursery(bytes: usize): void {
  capability.heapPointer -= min((bytes + 3) & ~3, capability.heapPointer - capability.floor);
}

/** An object that is born old, and clean if it is mutable. The caller sets every field. */
export function allocateOld(type: Type, bytes: usize, kind: u32 = SCANNED): usize {
  const object = allocateCell(bytes, kind);
  chargeNursery(bytes);
  store<usize>(object, headerOf(type) + (changetype<Info>(headerOf(type)).isMutable ? CLEAN : 0));
  return object;
}

/** The same for an object that marking does not scan. @inline */
export function allocateOpaque(type: Type, bytes: usize): usize {
  return allocateOld(type, bytes, POINTER_FREE);
}
