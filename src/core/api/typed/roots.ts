// The roots of a typed heap. All are ambiguous, so JavaScript and the core may keep their addresses.

import { Vector } from '../../blocks/vector';
import { tally } from '../../spaces/tally';
import { markAmbiguous } from '../../tracing/mark';
import { Pins } from './layout';
import { Own, own, Pin } from './own';
import { FOR_HOST, requireStack } from './stack';

/** Holds the table of named roots. */
export const directory = memory.data(4);

export function pinsOf(list: Pins): Vector<Pin> {
  return own().pins(list);
}

/** Makes room for one more. Returns false when memory is short. */
export function growPins(list: Pins): bool {
  requireStack(FOR_HOST);
  return pinsOf(list).reserve(pinsOf(list).length + 1);
}

export function rootDirectory(): usize {
  return load<usize>(directory);
}

export function setRootDirectory(table: usize): void {
  store<usize>(directory, table);
}

export function markWords(start: usize, bytes: usize): void {
  for (let slot = start; slot < start + bytes; slot += 4) markAmbiguous(load<usize>(slot), slot);
}

export function pinnedBytes(owner: Own): usize {
  let bytes: usize = 0;
  for (let list = 0; list < Pins.Count; list++) bytes += 4 * <usize>owner.pins(list).length;
  return bytes;
}

export function markRootsOf(owner: Own): void {
  markWords(changetype<usize>(owner), offsetof<Own>('growing'));
  for (let list = 0; list < Pins.Count; list++) markWords(owner.pins(list).start, 4 * <usize>owner.pins(list).length);
}

/** No barrier watches any of them. */
export function markRoots(): void {
  tally.rootBytes = pinnedBytes(own());
}

export function markStackRoots(): void {
  markWords(directory, 4);
  markRootsOf(own());
}
