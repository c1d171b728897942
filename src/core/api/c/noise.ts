// Hashes that happen to equal the start of an object. Notes cannot tell those from pointers, and a million hashes beside
// a million dead objects make 200 of them. If the dead objects form a chain, one is enough to keep it for ever.
//
// So the program says when it has stored *noise* that lies in the heap, and marking passes over that slot for as long
// as it holds that value. src/link/barrier/noise.ts says why no reference is passed over.

import { IS_INCREMENTAL } from '#features';
import { CONSERVATIVE, UNCOLLECTABLE } from '../../spaces/kinds';
import { notes } from '../../spaces/notes';
import { groupOf, isWhite } from '../../spaces/objects';
import { GRANULE_BYTES } from '../../spaces/size-classes';
import { install, Step } from '../../tracing/steps';
import { ADDRESS_MAP_BYTES, AddressMap } from '../../weak/address-map';

/**
 * The filter has a byte for each line of memory, and wraps around. It is set if a store that begins in such a line may
 * reach a slot of noise. The link pass inlines the test.
 */
export const LINE_SHIFT: usize = 6;
export const FILTER_BYTES: usize = 8192;
export const filter = memory.data(<i32>FILTER_BYTES);

const WIDEST_STORE: usize = 16;

/** Each step of the incremental collector visits them all twice, which for this many takes about 0.2 ms. */
const MOST_INCREMENTAL_SLOTS: u32 = 8192;

/** From each slot to its `value`. `extra` is set while it is hidden. */
const slots = changetype<AddressMap>(memory.data(ADDRESS_MAP_BYTES));

@unmanaged
class Noise {
  isHidden: bool;
  /** Set once the program has a mark procedure, which might read a slot while it is hidden. */
  isWatched: bool;
}

export const noise = changetype<Noise>(memory.data(offsetof<Noise>()));

/** @inline */
function lineOf(address: usize): usize {
  return filter + ((address >> LINE_SHIFT) & (FILTER_BYTES - 1));
}

/** @inline */
function addToFilter(slot: usize): void {
  store<bool>(lineOf(slot), true);
  store<bool>(lineOf(slot - WIDEST_STORE + 1), true);
}

/** The program has stored noise in a slot. Only conservative objects count, since they never move. */
export function rememberNoise(slot: usize): void {
  const value = load<usize>(slot);
  const mayCount = !notes.areComplete || !(value & (GRANULE_BYTES - 1));
  if (!mayCount || slot & 3 || (IS_INCREMENTAL && slots.size >= MOST_INCREMENTAL_SLOTS)) return;
  const group = groupOf(slot);
  if (!group || (<u32>group.kind !== CONSERVATIVE && <u32>group.kind !== UNCOLLECTABLE)) return;
  install(Step.HideNoise, pointerTo(hideNoise));
  install(Step.ShowNoise, pointerTo(showNoise));
  install(Step.Noise, pointerTo(forgetDeadNoise));
  let entry = slots.find(slot);
  if (!entry) entry = slots.add(slot);
  if (!entry) return;
  entry.value = value;
  entry.extra = 0;
  addToFilter(slot);
}

/** Something else may have been written between two addresses, or they have been freed. */
export function forgetNoise(start: usize, bytes: usize): void {
  const end = start + bytes;
  for (let slot = start & ~3; slot < end && slots.size; slot += 4) {
    if (!load<bool>(lineOf(slot))) {
      slot |= (1 << LINE_SHIFT) - 4;
      continue;
    }
    const entry = slots.find(slot);
    if (entry) slots.remove(entry);
  }
}

/** The same for a copy or a fill, which may be long. */
export function forgetNoiseInRange(start: usize, bytes: usize): void {
  const group = slots.size ? groupOf(start) : null;
  if (group && group.description) forgetNoise(start, bytes);
}

/** Zeroes the slots that would keep a white object. No code of the program runs until `showNoise`. */
export function hideNoise(): void {
  if (noise.isHidden || noise.isWatched) return;
  noise.isHidden = true;
  for (let index: u32 = 0; index < slots.size; index++) {
    const entry = slots.at(index);
    const value = entry.value;
    if (!isWhite(value) || load<usize>(entry.key) !== value) continue;
    store<usize>(entry.key, 0);
    entry.extra = 1;
  }
}

export function showNoise(): void {
  if (!noise.isHidden) return;
  noise.isHidden = false;
  for (let index: u32 = 0; index < slots.size; index++) {
    const entry = slots.at(index);
    if (entry.extra) store<usize>(entry.key, entry.value);
    entry.extra = 0;
  }
}

/** Comes just before white objects are freed. */
export function forgetDeadNoise(): void {
  memory.fill(filter, 0, FILTER_BYTES);
  for (let index = slots.size; index-- > 0; ) {
    const entry = slots.at(index);
    if (isWhite(entry.key) || load<usize>(entry.key) !== entry.value) slots.remove(entry);
    else addToFilter(entry.key);
  }
}
