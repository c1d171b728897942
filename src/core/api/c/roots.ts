// A C program's roots: its static data and registered ranges less the exclusions, what libc holds, its stack,
// and its globals.

import { IS_INCREMENTAL } from '#features';
import { HAS_THREADS } from '#threads';
import { MEGABLOCK_BYTES } from '../../blocks/block';
import { isOurs } from '../../blocks/megablocks';
import { collector } from '../../collectors/state';
import { extendMemory, ORIGIN, STATE_BYTES } from '../../linked';
import { groupOf } from '../../spaces/objects';
import { tally } from '../../spaces/tally';
import { markAmbiguous } from '../../tracing/mark';
import { pushRange } from '../../tracing/scan';
import { callbacks } from './callbacks';
import { markHandles } from './handles';
import { markHolds } from './holds';
import {
  constantsEnd,
  constantsStart,
  dataEnd,
  dataStart,
  markGlobals,
  spillTop,
  stackHigh,
  stackPointer,
} from './program';
import { RANGES_BYTES, Ranges } from './ranges';
import { markSpillFrames } from './spill-frames';
import { markStackWords } from './stack-words';
import { ensureStarted } from './start';
import { countThreadRoots, markThreads, ownStackHigh, ownStackLow } from './threads/thread';

const registered = changetype<Ranges>(memory.data(RANGES_BYTES));
/** No two of these overlap. */
const excluded = changetype<Ranges>(memory.data(RANGES_BYTES));

/** When it is set, a function that marks from the memory that malloc manages. */
const mallocMarker = memory.data(4);

/** Traces what is left of a range without the exclusions. */
function traceExcluding(start: usize, end: usize): void {
  while (start < end) {
    const hole = excluded.firstEndingAfter(start);
    const stop = hole ? min(hole.start, end) : end;
    if (start < stop) {
      tally.rootBytes += stop - start;
      pushRange(start, stop);
    }
    start = hole ? hole.end : end;
  }
}

export function traceRoot(start: usize, end: usize): void {
  // The collector's own state is full of addresses, and lies among the program's.
  traceExcluding(start, min(end, ORIGIN));
  traceExcluding(max(start, ORIGIN + STATE_BYTES), end);
}

export function markGlobal(word: usize): void {
  markAmbiguous(word, 0);
}

/** malloc has whatever lies past the data and the stack, and is not the collector's. */
export function markMalloc(): void {
  const end = extendMemory(0);
  for (let start = max(dataEnd, stackHigh); start < end; ) {
    const first = start;
    const skips = isOurs(first);
    do start = min((start | (MEGABLOCK_BYTES - 1)) + 1, end);
    while (start < end && isOurs(start) === skips);
    if (!skips) traceRoot(first, start);
  }
}

export function setMallocIsRoot(isRoot: bool): void {
  store<u32>(mallocMarker, isRoot ? pointerTo(markMalloc) : 0);
  if (isRoot && collector.isTracing) markMalloc();
}

/** The roots that the write barrier watches. */
export function markRoots(): void {
  tally.rootBytes = ownStackHigh() - stackPointer() + spillTop() - ownStackLow();
  if (HAS_THREADS) countThreadRoots();
  // Nothing can store a reference among the constants.
  traceRoot(dataStart, constantsStart);
  traceRoot(constantsEnd, dataEnd);
  for (let index: u32 = 0; index < registered.length; index++) {
    traceRoot(registered.at(index).start, registered.at(index).end);
  }
  markHolds();
  if (load<u32>(mallocMarker)) call_indirect<void>(load<u32>(mallocMarker));
}

export function markStackRoots(): void {
  markStacks();
  markHandles();
}

export function markStacks(): void {
  markStackWords(stackPointer(), ownStackHigh());
  // The barrier passes over pointer-free objects, even one that the program has made a root.
  for (let index: u32 = 0; IS_INCREMENTAL && index < registered.length; index++) {
    const range = registered.at(index);
    if (groupOf(range.start)) traceRoot(range.start, range.end);
  }
  markSpillFrames(ownStackLow(), spillTop());
  markGlobals();
  if (HAS_THREADS) markThreads();
  if (callbacks.pushOtherRoots) call_indirect<void>(callbacks.pushOtherRoots);
}

export function GC_add_roots(start: usize, end: usize): void {
  ensureStarted();
  // Programs register the same range again and again, as the contract lets them.
  const next = registered.firstFrom(start, end);
  if (start >= end || (next && next.start === start)) return;
  registered.add(start, end);
  if (collector.isTracing) traceRoot(start, end);
}

export function GC_remove_roots(start: usize, end: usize): void {
  while (true) {
    const range = registered.firstFrom(start, 0);
    if (!range || range.start >= end) return;
    // Of the ranges with one start, the shortest comes first.
    if (range.end > end) start = range.start + 1;
    else registered.remove(range);
  }
}

/** Static data stays a root. Natively it does too, since it is registered again for each collection. */
export function GC_clear_roots(): void {
  registered.clear();
}

export function GC_exclude_static_roots(start: usize, end: usize): void {
  ensureStarted();
  if (start >= end) return;
  while (true) {
    const overlapping = excluded.firstEndingAfter(start);
    if (!overlapping || overlapping.start >= end) break;
    start = min(start, overlapping.start);
    end = max(end, overlapping.end);
    excluded.remove(overlapping);
  }
  excluded.add(start, end);
}

export function GC_clear_exclusion_table(): void {
  excluded.clear();
  if (collector.isTracing) markRoots();
}

/** Whether a collection looks at an address outside the heap. */
export function isRoot(address: usize): bool {
  for (let index: u32 = 0; index < registered.length; index++) {
    if (address >= registered.at(index).start && address < registered.at(index).end) return true;
  }
  return (address >= dataStart && address < dataEnd) || (address >= ownStackLow() && address < ownStackHigh());
}
