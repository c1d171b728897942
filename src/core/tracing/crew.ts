// What the markers of one collection share, and what each keeps to itself. See parallel.ts.

export const MOST_MARKERS: u32 = 16;

/** A marker looks at the others after this many batches, which is some ten microseconds of work. */
const BATCHES_PER_LOOK: i32 = 32;

@unmanaged
export class Crew {
  /** Markers that have work, and offers that nobody has taken. Marking is over when it comes to 0. */
  busy: i32;
  /** Markers that are looking for work. */
  hungry: i32;
  /** It changes at each offer, and at the end. */
  news: i32;
  /** It changes when help is wanted. Threads that only mark sleep on it. */
  calls: i32;
  /** Held while one of them takes or returns a segment of the mark stack. */
  segmentLock: i32;
  /** How many may mark, the collecting thread included. */
  size: u32;
  /** A pointer to `helpMark`. */
  helper: u32;
  /** The markers' records. */
  berths: usize;
  /** How often the collecting thread has had work to spare since it began to drain. */
  surpluses: u32;
  isOpen: bool;
  /** Set by an embedder once it has objects that only the collecting thread can trace. */
  isBarred: bool;
}

export const crew = changetype<Crew>(memory.data(64, 64));

/** Where this thread lists its claims while other threads may be marking too; otherwise 0. */
export let claimRoom: usize = 0;

let untilLook: i32 = 0;

/** @inline */
export function setClaimRoom(room: usize): void {
  claimRoom = room;
}

/** Counts a batch. Returns false when it is time to look at the other markers. @inline */
export function mayGoOn(): bool {
  return --untilLook >= 0;
}

/** @inline */
export function postponeLook(): void {
  untilLook = BATCHES_PER_LOOK;
}

/** Clears a bit of a word that was last seen as `seen`. Returns whether it was set, and so is this thread's. @inline */
export function claimBit(word: usize, seen: u32, bit: u32): bool {
  return atomic.cmpxchg<u32>(word, seen, seen & ~bit) === seen
    ? (seen & bit) !== 0
    : (atomic.and<u32>(word, ~bit) & bit) !== 0;
}

export function lockSegments(): void {
  while (atomic.xchg<i32>(changetype<usize>(crew) + offsetof<Crew>('segmentLock'), 1));
}

export function unlockSegments(): void {
  atomic.store<i32>(changetype<usize>(crew) + offsetof<Crew>('segmentLock'), 0);
}
