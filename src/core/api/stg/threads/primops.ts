// The primops on threads that need no more than a few lines.

import { IS_PARALLEL } from '#capabilities';
import { stringLength } from '../../../system/memory';
import { capabilityCount, rouseAny } from '../capabilities/all';
import { ask, capability, Request } from '../capability';
import { runAction } from '../closures';
import { allocateOpaque } from '../heap/old';
import { ELEMENTS, lengthOf, Type, untag, VALUE_TAG } from '../objects';
import { dequeue } from './queue';
import { createThread, runQueue, schedule, Thread } from './thread';

/** @inline */
function threadAt(pointer: usize): Thread {
  return changetype<Thread>(untag(pointer));
}

function fork(action: usize): Thread {
  const thread = createThread(runAction, action);
  thread.mask = capability.thread.mask;
  return thread;
}

export function forkThread(action: usize): usize {
  const thread = fork(action);
  if (IS_PARALLEL) rouseAny();
  return changetype<usize>(thread) + VALUE_TAG;
}

export function forkThreadOn(number: u64, action: usize): usize {
  const thread = fork(action);
  dequeue(runQueue(), thread);
  thread.pin = <u8>(number % capabilityCount()) + 1;
  schedule(thread);
  return changetype<usize>(thread) + VALUE_TAG;
}

export function countCapabilities(): u64 {
  return capabilityCount();
}

export function threadCapability(pointer: usize): u64 {
  const thread = threadAt(pointer);
  return thread.pin ? thread.pin - 1 : thread.home;
}

export function isThreadPinned(pointer: usize): u64 {
  return u64(threadAt(pointer).pin !== 0);
}

export function requestYield(): void {
  ask(Request.Yield);
}

export function threadStatus(pointer: usize): u64 {
  return threadAt(pointer).status;
}

export function threadNumber(pointer: usize): u64 {
  return threadAt(pointer).number;
}

export function isThreadBound(): u64 {
  return u64(capability.thread.task !== 0);
}

export function labelThread(pointer: usize, address: u64): void {
  const length = stringLength(<usize>address, usize.MAX_VALUE) + 1;
  const label = allocateOpaque(Type.PinnedBytes, ELEMENTS + length);
  store<usize>(label, length, 4);
  memory.copy(label + ELEMENTS, <usize>address, length);
  threadAt(pointer).label = label + VALUE_TAG;
}

/** Whether a thread's label is this zero-ended string. */
export function hasLabel(thread: Thread, name: usize): bool {
  const label = untag(thread.label);
  return label !== 0 && memory.compare(label + ELEMENTS, name, lengthOf(label)) === 0;
}

export function requestCollection(isMajor: u64): void {
  ask(isMajor ? Request.CollectAll : Request.CollectYoung);
}
