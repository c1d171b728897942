// The roots of a typed heap. All are ambiguous, so JavaScript and the core may keep their addresses.

import { VECTOR_BYTES, Vector } from '../../blocks/vector';
import { pacer } from '../../collectors/pacer';
import { markAmbiguous } from '../../tracing/mark';
import { Pins } from './layout';
import { FOR_HOST, requireStack } from './stack';

@unmanaged
class Pin {
  object: usize;
}

@unmanaged
class Roots {
  /** The table of named roots. */
  directory: usize;
  /** While the core allocates: what it is about to store, an ephemeron's key, and a segment that has no place yet. */
  incoming: usize;
  key: usize;
  segment: usize;
}

export const roots = changetype<Roots>(memory.data(offsetof<Roots>()));

const lists = memory.data(<i32>Pins.Count * VECTOR_BYTES);

export function pinsOf(list: Pins): Vector<Pin> {
  return changetype<Vector<Pin>>(lists + <usize>list * VECTOR_BYTES);
}

/** Makes room for one more. Returns false when memory is short. */
export function growPins(list: Pins): bool {
  requireStack(FOR_HOST);
  return pinsOf(list).reserve(pinsOf(list).length + 1);
}

export function rootDirectory(): usize {
  return roots.directory;
}

export function setRootDirectory(table: usize): void {
  roots.directory = table;
}

function markWords(start: usize, bytes: usize): void {
  for (let slot = start; slot < start + bytes; slot += 4) markAmbiguous(load<usize>(slot), slot);
}

/** No barrier watches any of them. */
export function markRoots(): void {
  pacer.rootBytes = 0;
  for (let list = 0; list < Pins.Count; list++) pacer.rootBytes += 4 * <usize>pinsOf(list).length;
}

export function markStackRoots(): void {
  markWords(changetype<usize>(roots), offsetof<Roots>());
  for (let list = 0; list < Pins.Count; list++) markWords(pinsOf(list).start, 4 * <usize>pinsOf(list).length);
}
