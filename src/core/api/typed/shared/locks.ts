// The locks that programs take on objects, and stopping the world at a moment when nobody holds one.

import {
  acquire,
  awaitTurn,
  holds,
  inherit,
  Lock,
  ownerOf,
  ROUNDS,
  release,
  resign,
  tryAcquire,
} from '../../../threads/lock';
import { park, unpark } from '../../../threads/safepoint';
import { sleepWhile, wakeAll } from '../../../threads/wait';
import { heapLock, startWorld, stopWorld } from '../../../threads/world';
import { Attempt } from '../layout';
import { FOR_CHANGE, FOR_HOST, requireStack } from '../stack';
import { enter, leave, lockSoundHeap } from './calls';
import { firstMember, lockAt, Member, Mode, me } from './member';
import { reapDead } from './reaping';

/** While one thread holds it, no other takes its first lock. */
export const gate = changetype<Lock>(memory.data(64, 64));

/** A try for a lock ends after this many sleeps. */
const SLEEPS: u32 = 20;

/** No cycle of more threads is found. */
const LONGEST_CYCLE: u32 = 64;

/** @inline */
function awaitedBy(member: Member): usize {
  return changetype<usize>(member) + offsetof<Member>('awaited');
}

/** @inline */
function lockingFlagOf(member: Member): usize {
  return changetype<usize>(member) + offsetof<Member>('isLocking');
}

/** Whether a member cannot go on until this one does. It looks again on the way back, when the rest cannot change. */
function waitsForMe(member: Member, depth: u32): bool {
  const lock = atomic.load<usize>(awaitedBy(member));
  const owner = changetype<Member>(lock && depth ? ownerOf(lockAt(lock)) : 0);
  if (!changetype<usize>(owner) || member.isDead || owner === member) return false;
  if (owner !== me() && !waitsForMe(owner, depth - 1)) return false;
  return atomic.load<usize>(awaitedBy(member)) === lock && ownerOf(lockAt(lock)) === changetype<usize>(owner);
}

function contend(lock: Lock): Attempt {
  requireStack(FOR_HOST);
  let attempt = Attempt.Busy;
  atomic.store<usize>(awaitedBy(me()), changetype<usize>(lock));
  for (let round: u32 = 0; attempt === Attempt.Busy && round < ROUNDS + SLEEPS; round++) {
    awaitTurn(lock, round);
    if (tryAcquire(lock)) attempt = Attempt.Taken;
    else if (inherit(lock)) attempt = Attempt.Inherited;
    else if (round > ROUNDS && waitsForMe(me(), LONGEST_CYCLE)) attempt = Attempt.Deadlocked;
  }
  atomic.store<usize>(awaitedBy(me()), 0);
  resign(lock);
  return attempt;
}

/** The lock's object is pinned. It returns `Busy` after a fraction of a second. */
export function lockObject(lock: Lock): Attempt {
  if (holds(lock)) return Attempt.AlreadyHeld;
  requireStack(FOR_CHANGE);
  enter();
  let attempt = tryAcquire(lock) ? Attempt.Taken : contend(lock);
  if (attempt === Attempt.Taken && !me().locks && ownerOf(gate)) {
    release(lock);
    acquire(gate);
    release(gate);
    attempt = tryAcquire(lock) ? Attempt.Taken : Attempt.Busy;
  }
  if (attempt <= Attempt.Inherited) {
    me().locks++;
    me().isLocking = 1;
  }
  leave();
  return attempt;
}

export function unlockObject(lock: Lock): void {
  release(lock);
  if (--me().locks) return;
  atomic.store<i32>(lockingFlagOf(me()), 0);
  if (ownerOf(gate)) wakeAll(lockingFlagOf(me()));
}

function otherHolder(): Member | null {
  let member = firstMember();
  while (member && (member === me() || member.isDead || !atomic.load<u32>(lockingFlagOf(<Member>member)))) {
    member = (<Member>member).following;
  }
  return member;
}

function stop(): void {
  lockSoundHeap();
  stopWorld();
  reapDead();
}

function resume(): void {
  startWorld();
  release(heapLock);
}

/** Stops all other threads, until `startOthers`. */
export function stopOthers(): void {
  requireStack(2 * FOR_HOST);
  enter();
  stop();
  me().mode = Mode.Alone;
}

export function startOthers(): void {
  me().mode = Mode.Inside;
  resume();
  if (holds(gate)) release(gate);
  leave();
}

/** Like `stopOthers`, once none of them holds a lock. It gives up, and returns false, after so many sleeps. */
export function stopOthersBetweenLocks(sleeps: u32): bool {
  requireStack(3 * FOR_HOST);
  enter();
  acquire(gate);
  while (true) {
    const holder = otherHolder();
    if (!holder) {
      stop();
      if (!otherHolder()) break;
      resume();
    } else if (sleeps--) {
      park();
      sleepWhile(lockingFlagOf(holder), 1, holder);
      unpark();
    } else {
      release(gate);
      leave();
      return false;
    }
  }
  me().mode = Mode.Alone;
  return true;
}
