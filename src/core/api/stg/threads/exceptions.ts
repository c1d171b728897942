// Raising an exception in a paused thread, and throwing one from the running thread to another.

import { IS_PARALLEL } from '#capabilities';
import { capabilityAt, poke } from '../capabilities/all';
import { readerQueue } from '../capabilities/reader';
import { ask, capability, Request } from '../capability';
import { TOKEN, Type, untag } from '../objects';
import { wantsSwitch } from './chance';
import { waitersOfMVar } from './mvars';
import { dequeue, enqueue } from './queue';
import { removeSleeper } from './sleepers';
import { forgetCall, noteEnd } from './tasks';
import { blockOn, Mask, runQueue, Status, Thread, wake, wakeAll, wakeFrom } from './thread';
import { Cause, unwind } from './unwind';
import { waitersOf } from './updates';

export function finish(thread: Thread, status: Status): void {
  thread.status = <u8>status;
  thread.log = 0;
  wakeAll(thread.throwerQueue, TOKEN);
  if (thread.task) noteEnd(thread);
}

/** For a thread that is in no queue. It ends if nothing catches the exception. */
export function raise(thread: Thread, cause: Cause, exception: usize): void {
  const type = unwind(thread, cause, exception);
  if (type === Type.Frame) {
    finish(thread, Status.Killed);
    return;
  }
  if (type === Type.AtomicallyFrame) return;
  thread.setOffer(exception);
  // No other exception may come before the handler has this one.
  if (type === Type.CatchFrame && <Mask>thread.mask === Mask.None) thread.mask = <u8>Mask.Interruptible;
}

/** Whether a thread that is not running can be thrown to now. */
export function canReceive(thread: Thread): bool {
  const status = <Status>thread.status;
  if (status === Status.OnForeignCall || thread.hasEnded) return false;
  if (<Mask>thread.mask === Mask.None) return true;
  return <Mask>thread.mask === Mask.Interruptible && status !== Status.Runnable && status !== Status.OnBlackHole;
}

/** A thread that waits for a transaction leaves its TVars' queues when that ends. */
function leaveQueue(thread: Thread): void {
  const status = <Status>thread.status;
  const object = untag(thread.blockedOn);
  if (status === Status.Runnable && thread.next) dequeue(runQueue(capabilityAt(thread.home)), thread);
  else if (status === Status.OnMVar || status === Status.OnMVarRead) dequeue(waitersOfMVar(object), thread);
  else if (status === Status.OnBlackHole) dequeue(waitersOf(object), thread);
  else if (status === Status.OnThrow) dequeue(changetype<Thread>(object).throwerQueue, thread);
  else if (IS_PARALLEL && status === Status.OnRead) dequeue(readerQueue(), thread);
  else if (status === Status.OnDelay) removeSleeper(thread);
  else if (status === Status.OnInterruptibleCall || status === Status.OnForeignCall) forgetCall(thread);
  thread.status = <u8>Status.Runnable;
  thread.blockedOn = 0;
}

/** Raises an exception in a paused thread, whatever it is doing and whatever its mask, and makes it runnable. */
export function interrupt(thread: Thread, exception: usize): void {
  leaveQueue(thread);
  raise(thread, Cause.AsynchronousException, exception);
  if (!thread.hasEnded) wake(thread);
}

/** Delivers the first of the throws that wait for a paused thread, if it may. Returns whether it did. @inline */
export function deliverThrow(thread: Thread): bool {
  if (!thread.throwers || !canReceive(thread)) return false;
  const thrower = changetype<Thread>(thread.throwers);
  const exception = thrower.offer;
  wakeFrom(thread.throwerQueue, thrower, TOKEN);
  interrupt(thread, exception);
  return true;
}

/** Returns a token once the target has the exception, or null for the caller to unwind. */
export function throwTo(pointer: usize, exception: usize): usize {
  const target = changetype<Thread>(untag(pointer));
  const thread = capability.thread;
  if (wantsSwitch()) return ask(Request.Yield);
  if (target === thread) return ask(Request.RaiseAsynchronously, exception);
  if (target.hasEnded) return TOKEN;
  if (!target.isRunning && canReceive(target)) {
    interrupt(target, exception);
    return TOKEN;
  }
  // The queue is the message: the target's own capability delivers it.
  if (IS_PARALLEL && target.isRunning) poke(capabilityAt(target.home));
  thread.setOffer(exception);
  enqueue(target.throwerQueue, thread);
  blockOn(thread, Status.OnThrow, pointer);
  return ask(Request.Block);
}

export function requestRaise(exception: usize): void {
  ask(Request.Raise, exception);
}

/** The exception for which a catch frame was resumed with null. */
export function takeException(): usize {
  const exception = capability.thread.offer;
  capability.thread.offer = 0;
  return exception;
}

/** Returns null when the caller must unwind, to be thrown to. */
export function setMask(mask: u64): usize {
  const thread = capability.thread;
  thread.mask = <u8>mask;
  if (<Mask>mask !== Mask.None) return TOKEN;
  return thread.throwers ? ask(Request.Block) : wantsSwitch() ? ask(Request.Yield) : TOKEN;
}
