// The link pass puts no barrier in this folder's code, so a reference that it writes for the program goes through here.

import { wrote } from '#collector';
import { Block } from '../../blocks/block';
import { baseOf, groupOf } from '../../spaces/objects';
import { copyBytes } from '../../system/bulk';
import { forgetNoiseInRange } from './noise';

function afterWrite(start: usize, bytes: usize): void {
  wrote(start, bytes);
  forgetNoiseInRange(start, bytes);
}

export function storeReference(slot: usize, reference: usize): void {
  store<usize>(slot, reference);
  afterWrite(slot, 4);
}

export function copyReferences(to: usize, from: usize, bytes: usize): void {
  copyBytes(to, from, bytes);
  afterWrite(to, bytes);
}

/** Tells the collector of stores into an object that the barrier could not see, such as the host's. */
export function GC_end_stubborn_change(address: usize): void {
  const object = baseOf(address);
  if (object) afterWrite(object, changetype<Block>(groupOf(object)).cellBytes);
  else afterWrite(address, 4);
}

export { GC_end_stubborn_change as GC_debug_end_stubborn_change, storeReference as GC_ptr_store_and_dirty };
