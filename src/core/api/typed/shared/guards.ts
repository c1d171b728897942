// Each array and table has a guard, which admits one writer or any number of readers. A reader writes only to its own
// record, so readers share no cache line that changes. It names the guard there and then looks at the lock; a writer
// takes the lock and then looks at the readers. All four are sequentially consistent, so one sees the other.

import { acquire, holds, ownerOf, release, tryAcquire } from '../../../threads/lock';
import { park, unpark } from '../../../threads/safepoint';
import { sleepWhile, spinWhile, wakeAll } from '../../../threads/wait';
import { FOR_CHANGE, requireStack } from '../stack';
import { enter, leave, requireSoundHeap, settleEstates } from './calls';
import { firstMember, lockAt, Member, me } from './member';

/** In a guard, after its lock: 0, or the only member that has ever read under it, or MANY. */
const READER: usize = 8;
const MANY: usize = 1;

/** @inline */
function readingOf(member: Member): usize {
  return changetype<usize>(member) + offsetof<Member>('reading');
}

/** @inline */
function awaitedFlagOf(member: Member): usize {
  return changetype<usize>(member) + offsetof<Member>('isAwaited');
}

/** @inline */
function announce(guard: usize): void {
  const own = changetype<usize>(me());
  const reader = atomic.load<usize>(guard, READER);
  if (reader !== MANY && reader !== own && atomic.cmpxchg<usize>(guard, 0, own, READER)) {
    atomic.store<usize>(guard, MANY, READER);
  }
  atomic.store<usize>(readingOf(me()), guard);
}

/** @inline */
function retract(): void {
  atomic.store<usize>(readingOf(me()), 0);
  if (!atomic.load<i32>(awaitedFlagOf(me()))) return;
  atomic.store<i32>(awaitedFlagOf(me()), 0);
  wakeAll(readingOf(me()));
}

function takeLock(guard: usize): void {
  me().writing = guard;
  if (tryAcquire(lockAt(guard))) return;
  if (!acquire(lockAt(guard))) settleEstates();
  requireSoundHeap();
}

function readAfterWriter(guard: usize): void {
  retract();
  const word = atomic.load<i32>(guard);
  if (!word || spinWhile(guard, word)) {
    announce(guard);
    if (!ownerOf(lockAt(guard))) return;
    retract();
  }
  // The lock is fair, so writers cannot keep a reader out for ever.
  takeLock(guard);
  announce(guard);
  release(lockAt(guard));
  me().writing = 0;
}

function awaitReaders(guard: usize): void {
  for (let other = firstMember(); other; other = (<Member>other).following) {
    const reading = readingOf(<Member>other);
    while (!spinWhile(reading, <i32>guard) && !other.isDead) {
      atomic.store<i32>(awaitedFlagOf(<Member>other), 1);
      park();
      sleepWhile(reading, <i32>guard, <Member>other);
      unpark();
      requireSoundHeap();
    }
  }
}

export function dropGuards(): void {
  const member = me();
  if (member.reading) retract();
  if (member.writing && holds(lockAt(member.writing))) release(lockAt(member.writing));
  member.writing = 0;
}

/** Each of these two begins a call, which `end` ends. While JavaScript keeps a guard, it uses no other. */
export function beginReading(guard: usize): void {
  enter();
  if (me().isKeeping) return;
  announce(guard);
  if (atomic.load<usize>(guard)) readAfterWriter(guard);
}

export function beginWriting(guard: usize): void {
  enter();
  if (me().isKeeping) return;
  takeLock(guard);
  const reader = atomic.load<usize>(guard, READER);
  if (reader && reader !== changetype<usize>(me())) awaitReaders(guard);
}

export function end(): void {
  if (!me().isKeeping) dropGuards();
  leave();
}

/** Keeps a guard until `releaseGuard`. None of the program's code may run meanwhile. */
export function keepGuard(guard: usize, isForWriting: bool): void {
  requireStack(FOR_CHANGE);
  if (isForWriting) beginWriting(guard);
  else beginReading(guard);
  leave();
  me().isKeeping = true;
}

export function releaseGuard(): void {
  me().isKeeping = false;
  enter();
  end();
}
