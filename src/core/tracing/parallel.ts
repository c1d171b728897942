// Marking on several threads. The collecting thread starts alone, and calls for help once it has work to spare. The
// helpers are mutators that the collection holds up anyway, and threads that do nothing else.
//
// 1. Each marker has a private stack, so pushing and popping cost what they do on one thread.
// 2. While any marker is hungry, the others put the oldest half of their entries, which lead to the most, on offer.
// 3. A marker with an empty stack steals an offer, from anyone.
// 4. Marking is over when no marker has work and no offer is left.

import { takeMetadata } from '../blocks/allocator';
import { alignUp } from '../system/memory';
import { self } from '../threads/mutator';
import { offerChore } from '../threads/safepoint';
import { sleepWhile, spinWhile, wakeAll } from '../threads/wait';
import { world } from '../threads/world';
import { BATCH_ROOM, useBatch } from './batches';
import { claimRoomBytes } from './claims';
import { Crew, crew, MOST_MARKERS, postponeLook, setClaimRoom } from './crew';
import { FORM_BITS } from './description';
import { tracer } from './mark';
import { ENTRY_BYTES, MarkStack, markStack, placeMarkStack, STACK_BYTES, useMarkStack } from './mark-stack';
import { drainStack } from './scan';

const OFFER_BYTES: usize = 1024;

/** A conservative range of this length is worth dividing. */
const LONG_BYTES: usize = 4096;

/** Less marking than this is over before a sleeping thread could join it. */
const SURPLUSES_BEFORE_CALL: u32 = 4;

/** Several times as long as a marker takes between two looks. */
const HUNGRY_SPINS: u32 = 200000;

const BEING_TAKEN: i32 = -1;

//   | Berth | MarkStack | offer | claims | batch | stack |
//
// Berth 0 is the collecting thread's, which has a batch and a stack already.
@unmanaged
class Berth {
  /** The bytes on offer; 0 when there are none. It comes first. */
  offered: i32;
  isTaken: i32;

  @inline get offer(): usize {
    return changetype<usize>(this) + 128;
  }

  @inline get claims(): usize {
    return this.offer + OFFER_BYTES;
  }

  @inline get batch(): usize {
    return this.claims + claimRoomBytes();
  }

  @inline get stack(): usize {
    return alignUp(this.batch + BATCH_ROOM, 64);
  }
}

let ownBerth: u32 = 0;

/** @inline */
function berthBytes(): usize {
  return 8192 + STACK_BYTES;
}

/** @inline */
function berthAt(index: u32): Berth {
  return changetype<Berth>(crew.berths + <usize>index * berthBytes());
}

/** @inline */
function busyAddress(): usize {
  return changetype<usize>(crew) + offsetof<Crew>('busy');
}

/** @inline */
function hungryAddress(): usize {
  return changetype<usize>(crew) + offsetof<Crew>('hungry');
}

/** @inline */
function newsAddress(): usize {
  return changetype<usize>(crew) + offsetof<Crew>('news');
}

/** @inline */
function callsAddress(): usize {
  return changetype<usize>(crew) + offsetof<Crew>('calls');
}

function announce(word: usize): void {
  atomic.add<i32>(word, 1);
  wakeAll(word);
}

/**
 * Lets up to `size` threads mark. `helper` is `pointerTo(helpMark)`. The embedder's `traceDescribed` must be safe on
 * any of them, and none may die while it marks. It needs the heap lock.
 */
export function setMarkers(size: u32, helper: u32): void {
  if (size > 1 && !crew.berths) crew.berths = takeMetadata(<usize>MOST_MARKERS * berthBytes());
  crew.size = crew.berths ? min(size, MOST_MARKERS) : 1;
  crew.helper = helper;
}

/** @inline */
function isLong(entry: usize): bool {
  return !(load<u32>(entry, 4) & FORM_BITS) && load<usize>(entry, 4) >= LONG_BYTES;
}

/** Moves work from this thread's stack to `to`, and returns the length of its entries. */
function divide(to: usize): usize {
  const base = markStack.base;
  if (isLong(base)) {
    const kept = (load<usize>(base, 4) >> 1) & ~63;
    store<usize>(to, load<usize>(base) + kept);
    store<usize>(to, load<usize>(base, 4) - kept, 4);
    store<usize>(base, kept, 4);
    return ENTRY_BYTES;
  }
  const bytes = min(((markStack.top - base) >> 1) & ~(ENTRY_BYTES - 1), OFFER_BYTES);
  memory.copy(to, base, bytes);
  markStack.top -= bytes;
  memory.copy(base, base + bytes, markStack.top - base);
  return bytes;
}

function callForHelp(): void {
  if (crew.size < 2 || crew.isBarred || tracer.inspector || !world.stops) return;
  if (++crew.surpluses < SURPLUSES_BEFORE_CALL) return;
  crew.isOpen = true;
  atomic.store<i32>(busyAddress(), 1);
  offerChore(crew.helper);
  announce(callsAddress());
}

/** What a marker does between batches, now and then. Its stack is not empty. */
export function lookAround(): void {
  postponeLook();
  if (markStack.top - markStack.base === ENTRY_BYTES && !isLong(markStack.base)) return;
  if (!crew.isOpen) {
    callForHelp();
    return;
  }
  const berth = berthAt(ownBerth);
  if (!atomic.load<i32>(hungryAddress()) || atomic.load<i32>(changetype<usize>(berth))) return;
  setClaimRoom(berth.claims);
  const bytes = divide(berth.offer);
  atomic.add<i32>(busyAddress(), 1);
  atomic.store<i32>(changetype<usize>(berth), <i32>bytes);
  announce(newsAddress());
}

/** Fills this thread's empty stack from an offer. The offer's share of `busy` becomes this marker's. */
function steal(): bool {
  for (let step: u32 = 0; step < crew.size; step++) {
    const berth = berthAt((ownBerth + step) % crew.size);
    const address = changetype<usize>(berth);
    const bytes = atomic.load<i32>(address);
    if (bytes <= 0 || atomic.cmpxchg<i32>(address, bytes, BEING_TAKEN) !== bytes) continue;
    memory.copy(markStack.base, berth.offer, bytes);
    markStack.top = markStack.base + <usize>bytes;
    atomic.store<i32>(address, 0);
    return true;
  }
  return false;
}

/** Returns false when marking is over. */
function findWork(): bool {
  atomic.add<i32>(hungryAddress(), 1);
  let hasWork: bool = false;
  while (true) {
    const seen = atomic.load<i32>(newsAddress());
    hasWork = steal();
    if (hasWork || !atomic.load<i32>(busyAddress())) break;
    if (!spinWhile(newsAddress(), seen, HUNGRY_SPINS)) sleepWhile(newsAddress(), seen, self());
  }
  atomic.sub<i32>(hungryAddress(), 1);
  return hasWork;
}

function finishWork(): void {
  if (atomic.sub<i32>(busyAddress(), 1) === 1) announce(newsAddress());
}

function workUntilOver(): void {
  while (findWork()) {
    drainStack();
    finishWork();
  }
}

/** The collecting thread calls this when its own stack is empty. It returns when everyone's is. */
export function finishTogether(): void {
  crew.surpluses = 0;
  if (!crew.isOpen) return;
  finishWork();
  workUntilOver();
  offerChore(0);
  crew.isOpen = false;
  setClaimRoom(0);
}

/** Marks until marking is over, if it is under way and has room for another marker. */
export function helpMark(): void {
  if (!atomic.load<i32>(busyAddress())) return;
  for (let index: u32 = 1; index < crew.size; index++) {
    const berth = berthAt(index);
    const address = changetype<usize>(berth);
    if (atomic.xchg<i32>(address + offsetof<Berth>('isTaken'), 1)) continue;
    const usualStack = markStack;
    const usualBatch = useBatch(berth.batch);
    useMarkStack(changetype<MarkStack>(address + 64));
    placeMarkStack(berth.stack);
    ownBerth = index;
    setClaimRoom(berth.claims);
    workUntilOver();
    setClaimRoom(0);
    ownBerth = 0;
    useMarkStack(usualStack);
    useBatch(usualBatch);
    atomic.store<i32>(address + offsetof<Berth>('isTaken'), 0);
    return;
  }
}

/** The life of a thread that only marks. If it is a mutator, it must be parked. */
export function markForEver(): void {
  while (true) {
    const seen = atomic.load<i32>(callsAddress());
    helpMark();
    atomic.wait<i32>(callsAddress(), seen, -1);
  }
}
