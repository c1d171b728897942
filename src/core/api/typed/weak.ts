// Weak references, the entries of weak maps and finalizers are all ephemerons. A weak map is a table from the addresses
// of its keys, which do not move, to their ephemerons.

import { HAS_THREADS } from '#threads';
import { POINTER_FREE } from '../../spaces/kinds';
import { addEphemeron, Ephemeron, ephemerons, ephemeronsMayGrow } from '../../weak/ephemerons';
import { died } from './host';
import { allocateExactly } from './kinds';
import { InEntry } from './layout';
import { own } from './own';
import { FOR_CHANGE, FOR_HOST, requireStack } from './stack';
import { clearTable, unlinkEntry } from './tables/changes';
import { findEntry, Table } from './tables/table';

/** A value that is no reference follows it. */
@unmanaged
export class Weak extends Ephemeron {
  /** The table that it is in; or twice the number of a finalizer, plus one; or 0. */
  owner: usize;
}

/** Objects start at least 16 bytes apart. @inline */
export function weakKeyOf(object: usize): usize {
  return object >> 4;
}

/** `key` and `value` are kept alive. Returns 0 when the heap is full. May collect. */
export function newWeak(key: usize, value: usize, owner: usize, scalarBytes: usize): usize {
  requireStack(ephemeronsMayGrow() ? FOR_HOST : FOR_CHANGE);
  own().incoming = value;
  own().key = key;
  const address = allocateExactly(offsetof<Weak>() + scalarBytes, POINTER_FREE);
  own().incoming = 0;
  own().key = 0;
  if (!address) return 0;
  const weak = changetype<Weak>(address);
  weak.key = key;
  weak.value = value;
  weak.owner = owner;
  return addEphemeron(weak) ? address : 0;
}

export function onBroken(weak: Weak): void {
  if (weak.owner & 1) {
    // In a shared heap, the finalizer's own thread notices.
    if (!HAS_THREADS) died(<u32>(weak.owner >> 1));
  } else if (weak.owner) {
    const table = changetype<Table>(weak.owner);
    const entry = findEntry(table, weakKeyOf(weak.key));
    if (!entry || load<Weak>(entry + InEntry.Key + 4) !== weak) return;
    unlinkEntry(table, weakKeyOf(weak.key));
    if (!HAS_THREADS && !table.size && own().growing !== weak.owner) clearTable(table);
  }
}

export function startWeak(): void {
  ephemerons.onBroken = pointerTo(onBroken);
}
