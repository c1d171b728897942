// The handshake with no heap above it. Two counters stand for the heap: they differ only while a mutator is running.

import { acquire, release } from '../../src/core/threads/lock';
import { park, safepoint, unpark } from '../../src/core/threads/safepoint';
import { heapLock, startWorld, stopWorld, world } from '../../src/core/threads/world';

export { acquire, release } from '../../src/core/threads/lock';
export { park, unpark } from '../../src/core/threads/safepoint';
export { abandon, register, stopWorld, unregister } from '../../src/core/threads/world';

import { ORIGIN, STATE_BYTES } from '../../src/core/linked';

export const origin = ORIGIN;
export const stateBytes = STATE_BYTES;

const begun = memory.data(4, 4);
const ended = memory.data(4, 4);
const guarded = memory.data<i32>([1000]);

export function lockAddress(): usize {
  return changetype<usize>(heapLock);
}

export function isDamaged(): bool {
  return world.isDamaged;
}

export function count(): i32 {
  return load<i32>(guarded) - 1000;
}

/** Returns how often it found another mutator running while the world was stopped. */
export function work(rounds: u32, seed: u32): u32 {
  let faults: u32 = 0;
  for (; rounds; rounds--) {
    seed = seed * 1664525 + 1013904223;
    atomic.add<i32>(begun, 1);
    for (let spins = seed >> 24; spins; spins--) atomic.load<i32>(ended);
    atomic.add<i32>(ended, 1);
    safepoint();
    if (seed & 0x100) {
      park();
      unpark();
    }
    acquire(heapLock);
    const before = load<i32>(guarded);
    if (!(seed & 0xf000)) {
      stopWorld();
      const first = atomic.load<i32>(begun);
      for (let spins = 200; spins; spins--) faults += u32(atomic.load<i32>(ended) !== first);
      startWorld();
    }
    store<i32>(guarded, before + 1);
    release(heapLock);
  }
  return faults;
}
