// Runs one thread until it blocks, ends, or has had its turn.

import { IS_PARALLEL } from '#capabilities';
import { settings } from '../../../settings';
import { areaOf, pokeOthers } from '../capabilities/all';
import { claimCollection, endCollection, lockRuntime, stopOthers, unlockRuntime } from '../capabilities/lock';
import { attend, shareWork } from '../capabilities/workers';
import { capability, Request } from '../capability';
import { enterClosure, heapOverflow, stackOverflow } from '../closures';
import { stop } from '../console';
import { collect, Extent } from '../heap/policy';
import { follow, headerOf, Info, infoOf, TAG_MASK, TOKEN, Type } from '../objects';
import { options } from '../options';
import { skipSample } from '../profile';
import { enterFrame, unwoundStart } from '../program';
import { interruptDeadlocked } from './deadlock';
import { deliverThrow, finish, interrupt, raise } from './exceptions';
import { enqueue } from './queue';
import { isTurnOver } from './scheduler';
import { pushCall, topFrame } from './stack';
import { awaitChange, isValid } from './stm';
import { blockOn, Mask, Status, schedule, Thread, threads } from './thread';
import { Cause, unwind } from './unwind';
import { FrozenStack, pause, thaw, update, waitersOf } from './updates';

/** Returns to the thread's frames, one after another. Returns false once there is none left. @inline */
function resume(thread: Thread): bool {
  let value: u64 = thread.value;
  thread.value = 0;
  capability.hasUnwound = 0;
  capability.request = Request.Room;
  capability.wanted = 0;
  unlockRuntime();
  for (let frame = topFrame(thread); frame; frame = topFrame(thread)) {
    const info = infoOf(frame);
    thread.stack.top = frame + info.bytes;
    if (changetype<usize>(info) === headerOf(Type.UpdateFrame)) {
      lockRuntime();
      update(load<usize>(frame, 4), <usize>value);
      unlockRuntime();
      continue;
    }
    value = enterFrame(info.entry, frame, value);
    if (capability.hasUnwound) break;
  }
  lockRuntime();
  return capability.hasUnwound !== 0;
}

/** Collects, and starts what the collection has found to do. Returns false when the heap is too full. */
export function collectAndWake(extent: Extent, coming: usize = 0): bool {
  if (IS_PARALLEL) {
    const before = settings.collections;
    claimCollection();
    if (settings.collections !== before && extent === Extent.Due && !coming) {
      // Another capability came first.
      endCollection(false);
      return true;
    }
    stopOthers();
  }
  const hasRoom = collect(extent, coming);
  if (IS_PARALLEL) endCollection(true);
  interruptDeadlocked();
  skipSample();
  return hasRoom;
}

/**
 * The main thread gets the exception, unless there is none, or one request is the cause, or it is masked. It may then
 * be handling the last one while another thread keeps the heap full, so it is spared once.
 */
function collectFor(thread: Thread, extent: Extent, coming: usize = 0): void {
  if (collectAndWake(extent, coming) || thread.hasEnded) return;
  const main = threads.main;
  const isOpen = main !== null && !main.hasEnded && <Mask>main.mask === Mask.None;
  const target = isOpen && !coming ? <Thread>main : thread;
  if (target === main) {
    const isSpared = threads.sparesMain && !isOpen && !coming;
    threads.sparesMain = !isSpared;
    if (isSpared) return;
  }
  if (target === thread) raise(thread, Cause.AsynchronousException, heapOverflow);
  else interrupt(target, heapOverflow);
}

function enter(thread: Thread, pointer: usize): void {
  const thunk = follow(pointer);
  // Another capability may update it at any moment, so its header is read just once more.
  const header = thunk & TAG_MASK ? thunk : load<usize>(thunk);
  const type = header & TAG_MASK ? Type.Constructor : <Type>changetype<Info>(header).type;
  if (type === Type.Raise) {
    raise(thread, Cause.Exception, load<usize>(thunk, 4));
  } else if (type === Type.FrozenStack) {
    thaw(thread, changetype<FrozenStack>(thunk));
  } else {
    pushCall(thread, enterClosure, thunk, TOKEN);
    if (type === Type.EagerBlackHole) {
      // Another capability is running it. Once that has unwound, the thunk has a queue.
      if (IS_PARALLEL) pokeOthers();
      capability.request = Request.Yield;
    }
    if (type !== Type.BlackHole) return;
    enqueue(waitersOf(thunk), thread);
    blockOn(thread, Status.OnBlackHole, thunk);
  }
}

function retry(thread: Thread): void {
  if (!thread.isInTransaction) stop(text`retry# was called outside a transaction`);
  if (unwind(thread, Cause.Retry, 0) === Type.AtomicallyFrame && isValid(thread)) awaitChange(thread);
}

/** Does what a paused thread asked for. Returns whether its turn is over, even if it can run. @inline */
function serve(thread: Thread): bool {
  const request = capability.request;
  if (request === Request.Block) return false;
  if (request === Request.Room) {
    if (capability.heapPointer - capability.floor < capability.wanted) collectFor(thread, Extent.Due);
    else if (!IS_PARALLEL) return false;
    return isTurnOver();
  }
  if (request === Request.Allocate) collectFor(thread, Extent.Due, capability.argument);
  else if (request === Request.Enter) enter(thread, capability.argument);
  else if (request === Request.Raise) raise(thread, Cause.Exception, capability.argument);
  else if (request === Request.RaiseAsynchronously) raise(thread, Cause.AsynchronousException, capability.argument);
  else if (request === Request.Retry) retry(thread);
  else if (request === Request.CollectYoung) collectFor(thread, Extent.Young);
  else if (request === Request.CollectAll) collectFor(thread, Extent.All);
  return capability.request === Request.Yield;
}

/** @inline */
function checkTransaction(thread: Thread): void {
  if (thread.isInTransaction && !isValid(thread)) unwind(thread, Cause.Conflict, 0);
}

/** @inline */
function takeTurn(thread: Thread): void {
  if (!IS_PARALLEL) checkTransaction(thread);
  while (!deliverThrow(thread) && <Status>thread.status === Status.Runnable) {
    if (IS_PARALLEL) checkTransaction(thread);
    if (!resume(thread)) {
      finish(thread, Status.Finished);
      return;
    }
    const innermost = areaOf(capability, unwoundStart);
    const isForRoom = capability.request === Request.Room;
    if (isForRoom && capability.unwoundEnd > innermost) capability.wanted = infoOf(innermost).wanted;
    pause(thread);
    if (isForRoom && thread.stackBytes > options.stackBytes) raise(thread, Cause.AsynchronousException, stackOverflow);
    else if (serve(thread)) return;
    if (IS_PARALLEL && <Status>thread.status === Status.Runnable) {
      attend();
      shareWork();
    }
  }
}

/** The thread has left the run queue. It is back in that, or in another, or has ended, on return. */
export function runThread(thread: Thread): void {
  capability.thread = thread;
  thread.isRunning = true;
  thread.wantsHost = false;
  takeTurn(thread);
  thread.isRunning = false;
  capability.thread = changetype<Thread>(0);
  if (<Status>thread.status === Status.Runnable) schedule(thread);
}
