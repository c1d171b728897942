// What the STG runtime shows a host that records it. An object's name is the address of its info table.

import { Block } from '../../blocks/block';
import { recordTotals } from '../../recording/census';
import { isRecording, record } from '../../recording/recorder';
import { Record, Roots } from '../../recording/records';
import { groupOf } from '../../spaces/objects';
import { bytesSinceCollection } from '../../spaces/small';
import { tally } from '../../spaces/tally';
import { young } from '../../spaces/young';
import { areaOf } from './capabilities/all';
import { capability, Request } from './capability';
import { nurseryBytesUsed, peakBytes, policy } from './heap/policy';
import { Visitor, visitObject } from './heap/slots';
import { recordStablePointers } from './heap/stable-pointers';
import { CAF_BYTES, CAF_INFO } from './heap/statics';
import { firstWeakPointer, Weak } from './heap/weak';
import { ELEMENTS, follow, Info, infoOf, lengthOf, sizeOf, Type, untag } from './objects';
import { cafEnd, cafStart, unwoundStart, youngStart } from './program';
import { Thread, threads } from './threads/thread';

const snapshotsWanted = memory.data(4);

export function recordPauseStart(): void {
  // The innermost frame that was unwound is that of the function which found the nursery full.
  const request = capability.request;
  if (request === Request.Room || request === Request.Allocate)
    record(Record.Sample, load<usize>(areaOf(capability, unwoundStart)));
  record(Record.PauseStart);
}

export function recordPauseEnd(isMajor: bool): void {
  record(Record.Collected, usize(!isMajor));
  record(Record.PauseEnd);
  for (let count = load<u32>(snapshotsWanted); count; count--) record(Record.SnapshotWanted);
  store<u32>(snapshotsWanted, 0);
}

/** @inline */
export function recordTurn(thread: Thread): void {
  if (!isRecording()) return;
  const label = untag(thread.label);
  record(Record.ThreadRuns, thread.number, label + ELEMENTS, label ? lengthOf(label) : 0);
}

/** @inline */
export function recordTurnEnd(thread: Thread): void {
  if (isRecording()) record(Record.ThreadStops, thread.number, thread.status, capability.number);
}

/** Returns whether the caller should collect, after which the snapshot is taken, while every thread is still paused. */
export function wantSnapshot(): u64 {
  if (isRecording()) store<u32>(snapshotsWanted, load<u32>(snapshotsWanted) + 1);
  return u64(isRecording());
}

export function recordSizes(): void {
  const nursery = nurseryBytesUsed();
  const survivors = young.cursor - young.base;
  const kept = tally.occupied + <usize>bytesSinceCollection() + survivors;
  recordTotals(peakBytes(), kept + nursery, kept, policy.allocated + nursery);
}

/** Static objects are left out: they hold only CAFs, and those are roots. */
function recordPointer(pointer: usize, slot: usize): void {
  const object = untag(follow(pointer));
  if (object >= youngStart) record(Record.Reference, object, slot);
}

@unmanaged
class Recorder extends Visitor {
  @inline slot(slot: usize): bool {
    recordPointer(load<usize>(slot), slot);
    return false;
  }

  @inline code(info: Info): void {
    if (<Type>info.type >= Type.Frame) record(Record.Owner, changetype<usize>(info));
  }
}

function recordWhileKeyLives(weak: Weak, pointer: usize, slot: usize): void {
  const key = untag(follow(weak.key));
  record(Record.While, key >= youngStart ? key : 0);
  recordPointer(pointer, slot);
  record(Record.While);
}

function recordRoots(): void {
  record(Record.Roots, Roots.Cafs);
  for (let caf = cafStart; caf < cafEnd; caf += CAF_BYTES) {
    record(Record.Owner, load<usize>(caf, CAF_INFO));
    recordPointer(caf, 0);
  }
  record(Record.Roots, Roots.Threads);
  for (let thread = threads.newest; thread; thread = (<Thread>thread).older) {
    if (!thread.hasEnded) record(Record.Reference, changetype<usize>(thread), thread.number);
  }
  record(Record.Roots, Roots.StablePointers);
  recordStablePointers();
  record(Record.Roots, Roots.WeakPointers);
  for (let weak = firstWeakPointer(); weak; weak = (<Weak>weak).next) {
    if (weak.key) recordWhileKeyLives(weak, changetype<usize>(weak), 0);
  }
}

/** Shows an object, or the roots if it is 0. */
export function recordObject(object: usize, _hasTrapped: bool): bool {
  if (!object) {
    recordRoots();
    return true;
  }
  const info = infoOf(object);
  const bytes = object < young.end ? sizeOf(object, info) : changetype<Block>(groupOf(object)).cellBytes;
  record(Record.Object, bytes, changetype<usize>(info));
  if (<Type>info.type !== Type.Weak) {
    visitObject<Recorder>(object);
    return true;
  }
  for (let slot = object + offsetof<Weak>('key'); slot <= object + offsetof<Weak>('finalizer'); slot += 4) {
    recordWhileKeyLives(changetype<Weak>(object), load<usize>(slot), slot);
  }
  return true;
}
