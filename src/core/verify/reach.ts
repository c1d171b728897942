// A second, simple trace: breadth first, with a hash table for its marks. It shares only `scan` with the collectors.

import { Block } from '../blocks/block';
import { groupOf } from '../spaces/objects';
import { fail } from '../system/console';
import { scan } from '../tracing/scan';
import { ADDRESS_MAP_BYTES, AddressMap } from '../weak/address-map';

/** The objects reached so far, in the order in which they were. */
export const reached = changetype<AddressMap>(memory.data(ADDRESS_MAP_BYTES));

export function include(set: AddressMap, address: usize): void {
  if (!set.find(address) && !set.add(address)) fail(text`ecru: out of memory for verifying the heap\n`);
}

/** Has the tracer's inspector see the slots of the object that was reached as number `index`. Returns its group. */
export function scanReached(index: u32): Block {
  const object = reached.at(index).key;
  const group = changetype<Block>(groupOf(object));
  scan(object, group.description);
  return group;
}
