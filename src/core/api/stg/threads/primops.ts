// The primops on threads that need no more than a few lines.

import { stringLength } from '../../../system/memory';
import { ask, capability, Request } from '../capability';
import { runAction } from '../closures';
import { allocateOpaque } from '../heap/old';
import { ELEMENTS, lengthOf, Type, untag, VALUE_TAG } from '../objects';
import { createThread, Thread } from './thread';

/** @inline */
function threadAt(pointer: usize): Thread {
  return changetype<Thread>(untag(pointer));
}

export function forkThread(action: usize): usize {
  const thread = createThread(runAction, action);
  thread.mask = capability.thread.mask;
  return changetype<usize>(thread) + VALUE_TAG;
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
