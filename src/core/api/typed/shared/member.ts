// A thread that has attached a shared heap. Its record is never used again, since locks may name it after its end.
//
//   0        128         192   256   512
//   | Member | registers | Job | Own |

import { Lock } from '../../../threads/lock';
import { Mutator, State, self, stateOf } from '../../../threads/mutator';
import { world } from '../../../threads/world';
import { Register } from '../layout';
import { OWN_BYTES, OWN_OFFSET, Own } from '../own';

export const MEMBER_BYTES = OWN_OFFSET + OWN_BYTES;

export enum Mode {
  /** In JavaScript, and parked. */
  Outside,
  /** In a call of the core. If it finds this on entry, the last call was cut short by a stack overflow. */
  Inside,
  /** In either, with all the others stopped. */
  Alone,
}

@unmanaged
export class Member extends Mutator {
  mode: Mode;
  /** The guard that it reads under, which writers look at; and the one that it writes under, or is waiting to. */
  reading: usize;
  writing: usize;
  /** Set while JavaScript keeps one of those across calls. */
  isKeeping: bool;
  /** Set by a writer that sleeps until `reading` changes. */
  isAwaited: i32;
  /** Set by whoever asks after it, which may use up a sign of life. Its next call clears it. */
  wasProbed: i32;
  /** How often others have asked after it since its last probe. */
  asks: u32;
  /** How many objects it has locked, and the lock that it is waiting for. */
  locks: u32;
  awaited: usize;
  /** 1 while it has any. A thread that is to write an image sleeps on it. */
  isLocking: i32;
  hasPaused: bool;
  endedRunning: bool;

  @inline register(offset: Register): usize {
    return changetype<usize>(this) + 128 + <usize>offset;
  }

  @inline get job(): usize {
    return changetype<usize>(this) + 192;
  }

  @inline get own(): Own {
    return changetype<Own>(changetype<usize>(this) + OWN_OFFSET);
  }

  @inline get isDead(): bool {
    return stateOf(this) === State.Dead;
  }

  /** Records keep their links when they leave the list, so it may be walked without the heap lock. */
  @inline get following(): Member | null {
    return changetype<Member | null>(this.next);
  }
}

/** @inline */
export function me(): Member {
  return changetype<Member>(self());
}

/** @inline */
export function firstMember(): Member | null {
  return changetype<Member | null>(atomic.load<usize>(changetype<usize>(world)));
}

/** @inline */
export function lockAt(address: usize): Lock {
  return changetype<Lock>(address);
}
