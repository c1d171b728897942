// A thread runs only while it is in a call of the core, so no code of the program ever holds up a collection. What a
// call gives JavaScript stays in one of the thread's registers, which are roots, until JavaScript has pinned it.

import { lockHeap, unlockHeap } from '#threads';
import { holds, release, resign } from '../../../threads/lock';
import { State, stateOf } from '../../../threads/mutator';
import { park, stopper, unpark } from '../../../threads/safepoint';
import { heapLock, register, startWorld, world } from '../../../threads/world';
import { probed } from '../host';
import { Register } from '../layout';
import { Own } from '../own';
import { FOR_HOST, requireStack } from '../stack';
import { dropGuards } from './guards';
import { finishJob } from './jobs';
import { gate } from './locks';
import { lockAt, Member, Mode, me } from './member';
import { takeRecord } from './memory';
import { reapDead } from './reaping';
import { repairHeap } from './repair';

/** In microseconds. After this long, a thread asks whether the one that it waits for is still there. */
const PATIENCE: u32 = 10000;

/** Returns the address of a new record's registers, or 0. Its thread leaves signs of life, and then joins. */
export function newMember(neverSleeps: bool): usize {
  const member = changetype<Member>(takeRecord());
  if (!changetype<usize>(member)) return 0;
  member.patience = PATIENCE;
  member.neverSleeps = neverSleeps;
  return member.register(Register.Made);
}

export function join(registers: usize): void {
  register(changetype<Member>(registers - changetype<Member>(0).register(Register.Made)));
  park();
}

/** Whoever has just taken the heap lock calls this before it trusts what that guards. */
export function trustHeap(): void {
  requireStack(FOR_HOST);
  if (world.isDamaged) repairHeap();
}

/** Returns what `unlockHeap` needs. */
export function lockSoundHeap(): bool {
  const took = lockHeap();
  trustHeap();
  return took;
}

/** Finishes what dead threads began. */
export function settleEstates(): void {
  const took = lockSoundHeap();
  reapDead();
  unlockHeap(took);
}

/** After any wait, since the thread that had stopped the world may have died. @inline */
export function requireSoundHeap(): void {
  if (world.isDamaged) settleEstates();
}

/** Puts right what this thread's last call left undone. */
function mend(): void {
  requireStack(2 * FOR_HOST);
  const member = me();
  resign(heapLock);
  resign(gate);
  if (member.awaited) resign(lockAt(member.awaited));
  member.awaited = 0;
  if (member.writing) resign(lockAt(member.writing));
  if (holds(heapLock)) {
    world.isDamaged = true;
    world.stops = 1;
    if (atomic.load<usize>(stopper)) startWorld();
    release(heapLock);
  }
  if (holds(gate)) release(gate);
  if (stateOf(member) !== State.Running) unpark();
  finishJob(member);
  memory.fill(changetype<usize>(member.own), 0, offsetof<Own>('scratch'));
  // It may have inherited the guard that it holds.
  settleEstates();
  if (!member.isKeeping) dropGuards();
  park();
  member.mode = Mode.Outside;
}

function enterSlowly(): void {
  if (me().mode === Mode.Alone) return;
  if (me().mode === Mode.Inside) mend();
  if (me().wasProbed) {
    me().wasProbed = 0;
    probed();
  }
  enter();
}

/** Makes this thread run. */
export function enter(): void {
  const member = me();
  if (member.mode | member.wasProbed) {
    enterSlowly();
    return;
  }
  member.mode = Mode.Inside;
  unpark();
  requireSoundHeap();
}

/** Parks this thread. */
export function leave(): void {
  if (me().mode === Mode.Alone) return;
  park();
  me().mode = Mode.Outside;
}

/** For a thread whose event loop has turned, and which is therefore in the midst of nothing. */
export function rest(): void {
  const member = me();
  if (member.mode === Mode.Outside && !member.isKeeping) return;
  member.isKeeping = false;
  mend();
}
