// A mutator is a thread that uses the heap. Each thread has an instance of the module to itself, so a global is
// private to it.

export enum State {
  /** It may touch the heap at any time. */
  Running = 1,
  /** Idle or blocked. Its roots are saved, and it touches nothing until it has asked whether the world is stopped. */
  Parked,
  /** Parked only because the world is stopped. Starting the world makes it run. */
  Held,
  /** Its thread ended without leaving. No stale record is likely to hold this number by chance. */
  Dead = 0x0dead0ff,
}

/** The embedder supplies it, zeroed and aligned to 8 bytes, and may extend it. */
@unmanaged
export class Mutator {
  /** A `State`. It comes first, so that the record's address is the one to wait on. */
  state: i32;
  /** The next that is registered. The heap lock guards it. */
  next: Mutator | null;
  /** In microseconds, how long it waits between calls of `stillWaiting`; 0 for the usual. */
  patience: u32;
  /** Set on a thread that may not sleep, such as a browser's main one. It spins instead. */
  neverSleeps: bool;
  /** Where it allocates; 0 until it first does. */
  area: usize;
}

let own: usize = 0;

/** This thread's mutator, which is at address 0 if it has none. @inline */
export function self(): Mutator {
  return changetype<Mutator>(own);
}

/** @inline */
export function setSelf(mutator: usize): void {
  own = mutator;
}

/** @inline */
export function stateOf(mutator: Mutator): State {
  return atomic.load<i32>(changetype<usize>(mutator));
}
