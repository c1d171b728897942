// The registered mutators, and stopping them. One lock guards their list and all of the heap's shared state.

import { poke } from '#mutators';
import { leaveArea } from './area';
import { acquire, Lock, ownerOf, release } from './lock';
import { Mutator, State, self, setSelf, stateOf } from './mutator';
import { stopper, wakeHeld } from './safepoint';
import { sleepWhile, spinWhile, wakeAll } from './wait';

export const heapLock = changetype<Lock>(memory.data(64, 64));

@unmanaged
class World {
  first: Mutator | null;
  /** How many times the holder of the heap lock has stopped the world and not started it. */
  stops: u32;
  /** Set once a mutator has died holding the heap lock, until the embedder has rebuilt what that lock guards. */
  isDamaged: bool;
}

/** It is read far more often than written, so it has a cache line to itself. */
export const world = changetype<World>(memory.data(64, 64));

/** Makes this thread a running mutator. */
export function register(mutator: Mutator): void {
  setSelf(changetype<usize>(mutator));
  mutator.state = State.Running;
  acquire(heapLock);
  mutator.next = world.first;
  // An embedder whose records last for ever may read the list without the lock.
  atomic.store<usize>(changetype<usize>(world) + offsetof<World>('first'), changetype<usize>(mutator));
  release(heapLock);
}

/** Takes a mutator off the list: this one, or one that is dead. The caller holds the heap lock. */
export function unlist(mutator: Mutator): void {
  let link = changetype<usize>(world) + offsetof<World>('first');
  while (load<usize>(link) && load<Mutator>(link) !== mutator) link = load<usize>(link) + offsetof<Mutator>('next');
  if (load<usize>(link)) store<Mutator | null>(link, mutator.next);
}

/** Ends this thread's time as a mutator. It must be running, and hold no lock. Its record is free afterwards. */
export function unregister(): void {
  acquire(heapLock);
  unlist(self());
  leaveArea();
  release(heapLock);
  setSelf(0);
}

/** Returns once no other mutator is running. The caller holds the heap lock until `startWorld`. Calls may nest. */
export function stopWorld(): void {
  // One that died may have left a count behind.
  world.stops = atomic.load<usize>(stopper) === changetype<usize>(self()) ? world.stops + 1 : 1;
  if (world.stops > 1) return;
  atomic.store<usize>(stopper, changetype<usize>(self()));
  for (let mutator = world.first; mutator; mutator = (<Mutator>mutator).next) {
    if (mutator !== self() && stateOf(<Mutator>mutator) === State.Running) poke(<Mutator>mutator);
  }
  for (let mutator = world.first; mutator; mutator = (<Mutator>mutator).next) {
    const address = changetype<usize>(mutator);
    while (mutator !== self() && !spinWhile(address, State.Running)) {
      poke(<Mutator>mutator);
      sleepWhile(address, State.Running, <Mutator>mutator);
    }
  }
}

export function startWorld(): void {
  if (--world.stops) return;
  atomic.store<usize>(stopper, 0);
  for (let mutator = world.first; mutator; mutator = (<Mutator>mutator).next) {
    atomic.cmpxchg<i32>(changetype<usize>(mutator), State.Held, State.Running);
  }
  wakeHeld();
}

/**
 * Any thread, registered or not, calls this once it is sure that a mutator's thread has ended without leaving. Nobody
 * waits for it afterwards. Its record must never be used again, since locks may still name it.
 */
export function abandon(mutator: Mutator): void {
  const address = changetype<usize>(mutator);
  if (ownerOf(heapLock) === address) world.isDamaged = true;
  if (atomic.xchg<i32>(address, State.Dead) === State.Dead) return;
  wakeAll(address);
  atomic.cmpxchg<usize>(stopper, address, 0);
  wakeHeld();
  wakeAll(changetype<usize>(heapLock));
}
