// Telling whether a thread has ended. One that is terminated runs no code, and whoever terminated it may be the very
// thread that is waiting. So each thread leaves asynchronous waiters on its lifeline, which the engine removes when the
// thread ends. To probe it is to wake one: if there was none, it is dead.
//
// Only the thread itself can replace them, when it next uses the heap or its event loop turns. So the fewer are left,
// the rarer the probes, and they last for years. The build binds `#mutators` to this file.

import { Mutator, State, self, stateOf } from '../../../threads/mutator';
import { abandon } from '../../../threads/world';
import { Register, SIGNS } from '../layout';
import { Member } from './member';

/** This many are spent without delay. */
const PROMPT_SIGNS: i32 = 16;

/** Has all stop waiting for another thread, if a probe is due and finds it dead. */
export function probe(member: Member): void {
  if (member === self() || member.isDead) return;
  const signs = member.register(Register.Signs);
  const left = atomic.load<i32>(signs);
  const scarcity = max(SIGNS - left - PROMPT_SIGNS, 0);
  if (left <= 0 || ++member.asks < (<u32>1) << ((2 * scarcity) / 3)) return;
  if (atomic.cmpxchg<i32>(signs, left, left - 1) !== left) return;
  member.asks = 0;
  member.wasProbed = 1;
  if (atomic.notify(member.register(Register.Lifeline), 1)) return;
  // If this thread ends before it has given that one up, the next to ask must be able to.
  atomic.add<i32>(signs, 1);
  if (stateOf(member) === State.Running) member.endedRunning = true;
  abandon(member);
}

/** The same, but one that has called the core since it was last asked after is taken to be alive. */
export function askAfter(member: Member): void {
  if (member.wasProbed) probe(member);
  else member.wasProbed = 1;
}

export function stillWaiting(other: Mutator): void {
  askAfter(changetype<Member>(other));
}

// A member's roots are always in memory, and it runs only for the length of one call.
export function saveRoots(_mutator: Mutator): void {}
export function poke(_mutator: Mutator): void {}
