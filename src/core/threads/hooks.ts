// What the handshake asks of an embedder. The build binds `#mutators` to this file unless the embedder has its own:
// these suit one whose roots are always in memory, and whose mutators poll and never die.

import { Mutator } from './mutator';

/** Runs on a mutator's own thread before it parks. It writes down the roots that only that thread can read. */
export function saveRoots(_mutator: Mutator): void {}

/** Runs on the thread that stops the world, for each mutator that is running, to make it come to a safepoint. */
export function poke(_mutator: Mutator): void {}

/** Runs each time that this thread has waited for `other` for as long as its `patience`. It may be parked. */
export function stillWaiting(_other: Mutator): void {}
