// gc_backptr.h: why is this object alive? Marking notes in each debug header where it first found the object.

import { Block } from '../../../blocks/block';
import { firstGroup, groupAfter } from '../../../blocks/megablocks';
import { collectNow } from '../../../collectors/allocate';
import { Goal } from '../../../collectors/state';
import { baseOf, isWhite } from '../../../spaces/objects';
import { retireHoles } from '../../../spaces/small';
import { objectAfter } from '../../../spaces/walk';
import { printError } from '../../../system/console';
import { FINALIZER_SLOT } from '../../../weak/finalizers';
import { GC_size } from '../allocation';
import { stackHigh, stackLow } from '../program';
import { GC_get_memory_use } from '../statistics';
import { storeReference } from '../stores';
import { headerOf } from './header';
import { printObject } from './leaks';

/** `GC_ref_kind`. */
enum Reason {
  Unreferenced,
  NoHeader,
  Root,
  Register,
  Heap,
  Finalizer,
}

/** Back pointers of different collections can form a cycle. */
const LONGEST_TRACE: u32 = 100_000;

export function noteBackPointer(cell: usize, slot: usize): void {
  const header = headerOf(cell);
  if (header) header.hiddenSlot = ~slot;
}

export function GC_get_back_ptr_info(object: usize, base: usize, offset: usize): Reason {
  const header = baseOf(object) ? headerOf(baseOf(object)) : null;
  if (!header) return Reason.NoHeader;
  if (!header.hiddenSlot) return Reason.Unreferenced;
  const slot = ~header.hiddenSlot;
  if (slot === FINALIZER_SLOT) return Reason.Finalizer;
  // Globals have no address, and locals are the nearest thing to registers.
  if (!slot || (slot >= stackLow && slot < stackHigh)) return Reason.Register;
  const holder = baseOf(slot);
  const holderHeader = holder ? headerOf(holder) : null;
  const start = holderHeader ? holderHeader.body : holder ? holder : slot;
  storeReference(base, start);
  store<usize>(offset, slot - start);
  return holder ? Reason.Heap : Reason.Root;
}

const found = memory.data(8);

export function GC_print_backtrace(object: usize): void {
  if (baseOf(object)) printObject(baseOf(object));
  for (let level: u32 = 0; level < LONGEST_TRACE; level++) {
    const reason = GC_get_back_ptr_info(object, found, found + 4);
    if (reason === Reason.Unreferenced) printError(text`The last collection found no reference to it\n`);
    if (reason === Reason.NoHeader) printError(text`It has no debug header, so the trace ends here\n`);
    if (reason === Reason.Root) printError(text`Reachable from a root at %p\n`, load<usize>(found));
    if (reason === Reason.Register) printError(text`Reachable from the stack, a local or a global\n`);
    if (reason === Reason.Finalizer) printError(text`Reachable from a finalizer\n`);
    if (reason !== Reason.Heap) return;
    object = load<usize>(found);
    printError(text`Reachable from offset %u in `, load<usize>(found, 4));
    printObject(baseOf(object));
  }
}

const seed = memory.data<u64>([0x2545f491]);

/** A number below `limit`, from xorshift. */
function random(limit: usize): usize {
  let state = load<u64>(seed);
  state ^= state << 13;
  state ^= state >> 7;
  state ^= state << 17;
  store<u64>(seed, state);
  return <usize>(((state >> 32) * limit) >> 32);
}

/** Null when the heap has no objects. */
export function GC_generate_random_heap_address(): usize {
  let offset = random(GC_get_memory_use());
  for (let group = firstGroup(); group; group = groupAfter(<Block>group)) {
    if (!group.holdsObjects) continue;
    if (offset < group.bytes) return group.start + offset;
    offset -= group.bytes;
  }
  return 0;
}

/** An address in a marked object, each byte being as likely; null when there is none. */
export function GC_generate_random_valid_address(): usize {
  retireHoles();
  let chosen: usize = 0;
  let total: usize = 0;
  for (let cell = objectAfter(0, false); cell; cell = objectAfter(cell, false)) {
    if (isWhite(cell)) continue;
    total += GC_size(cell);
    const offset = random(total);
    if (offset < GC_size(cell)) chosen = cell + offset;
  }
  return chosen;
}

export function printRandomBacktrace(): void {
  const address = GC_generate_random_valid_address();
  if (!address) return;
  printError(text`Why %p is alive:\n`, address);
  GC_print_backtrace(address);
}

export function GC_generate_random_backtrace(): void {
  collectNow(Goal.Full);
  printRandomBacktrace();
}
