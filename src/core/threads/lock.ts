// A lock that knows its owner, so that one whose owner has died can be taken over. It is not recursive. A mutator
// takes it only while running, and parks while it waits, so taking a lock is a safepoint.

import { Mutator, State, self, stateOf } from './mutator';
import { park, safepoint, unpark } from './safepoint';
import { sleepWhile, spinWhile, wakeAll } from './wait';

/** Added to the owner's address once someone sleeps. */
const HAS_SLEEPERS: usize = 1;

/** A holder that is not collecting is done within a few of these rounds. */
export const ROUNDS: u32 = 40;
const SPINS_PER_ROUND: u32 = 500;

/** Zeroed memory is an open lock. */
@unmanaged
export class Lock {
  word: usize;
  /** A mutator that slept and then lost the race. It is next, so that a busy one cannot keep the lock for ever. */
  heir: usize;
}

/** @inline */
function heirOf(lock: Lock): usize {
  return changetype<usize>(lock) + offsetof<Lock>('heir');
}

/** The address of the mutator that holds a lock, or 0. @inline */
export function ownerOf(lock: Lock): usize {
  return atomic.load<usize>(changetype<usize>(lock)) & ~HAS_SLEEPERS;
}

/** @inline */
export function holds(lock: Lock): bool {
  return ownerOf(lock) === changetype<usize>(self());
}

/** @inline */
function isDead(mutator: usize): bool {
  return stateOf(changetype<Mutator>(mutator)) === State.Dead;
}

/** Never waits, and is no safepoint. */
export function tryAcquire(lock: Lock): bool {
  const own = changetype<usize>(self());
  const heir = atomic.load<usize>(heirOf(lock));
  if (heir && heir !== own) {
    if (!isDead(heir)) return false;
    atomic.cmpxchg<usize>(heirOf(lock), heir, 0);
  }
  if (atomic.cmpxchg<usize>(changetype<usize>(lock), 0, own)) return false;
  if (heir === own) resign(lock);
  return true;
}

export function resign(lock: Lock): void {
  const own = changetype<usize>(self());
  if (atomic.cmpxchg<usize>(heirOf(lock), own, 0) === own) wakeAll(heirOf(lock));
}

function sleepOn(lock: Lock): void {
  const address = changetype<usize>(lock);
  const word = atomic.load<usize>(address);
  const heir = atomic.load<usize>(heirOf(lock));
  if (!word) {
    if (heir && heir !== changetype<usize>(self())) sleepWhile(heirOf(lock), <i32>heir, changetype<Mutator>(heir));
  } else if (atomic.cmpxchg<usize>(address, word, word | HAS_SLEEPERS) === word) {
    sleepWhile(address, <i32>(word | HAS_SLEEPERS), changetype<Mutator>(word & ~HAS_SLEEPERS));
  }
}

/** Takes a lock whose owner has died. Returns whether it did. */
export function inherit(lock: Lock): bool {
  const address = changetype<usize>(lock);
  const word = atomic.load<usize>(address);
  if (!word || !isDead(word & ~HAS_SLEEPERS)) return false;
  if (atomic.cmpxchg<usize>(address, word, changetype<usize>(self()) | HAS_SLEEPERS) !== word) return false;
  resign(lock);
  return true;
}

/** Waits after a try that failed, for longer as the rounds go on. A mutator that gives up must then `resign`. */
export function awaitTurn(lock: Lock, round: u32): void {
  const address = changetype<usize>(lock);
  if (round < ROUNDS) {
    safepoint();
    const word = atomic.load<i32>(address);
    if (word || atomic.load<usize>(heirOf(lock))) spinWhile(address, word, SPINS_PER_ROUND);
    return;
  }
  if (round > ROUNDS) atomic.cmpxchg<usize>(heirOf(lock), 0, changetype<usize>(self()));
  park();
  sleepOn(lock);
  unpark();
}

/** Returns false when it took the lock from a mutator that died holding it, and so may have left its work half done. */
export function acquire(lock: Lock): bool {
  for (let round: u32 = 0; !tryAcquire(lock); round++) {
    if (inherit(lock)) return false;
    awaitTurn(lock, round);
  }
  return true;
}

export function release(lock: Lock): void {
  if (atomic.xchg<usize>(changetype<usize>(lock), 0) & HAS_SLEEPERS) wakeAll(changetype<usize>(lock));
}

/** For a mutator whose roots cannot be saved. Nobody may stop the world while holding such a lock. */
export function acquireWithoutParking(lock: Lock): void {
  const address = changetype<usize>(lock);
  for (let round: u32 = 0; !tryAcquire(lock); round++) {
    if (round > ROUNDS) atomic.cmpxchg<usize>(heirOf(lock), 0, changetype<usize>(self()));
    if (round < ROUNDS) spinWhile(address, atomic.load<i32>(address) || -1, SPINS_PER_ROUND);
    else sleepOn(lock);
  }
}
