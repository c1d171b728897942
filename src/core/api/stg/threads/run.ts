// Runs one thread until it blocks, ends, or has had its turn.

import { young } from '../../../spaces/young';
import { capability, Request } from '../capability';
import { enterClosure, heapOverflow, stackOverflow } from '../closures';
import { stop } from '../console';
import { collect, Extent } from '../heap/policy';
import { follow, headerOf, infoOf, TAG_MASK, TOKEN, Type } from '../objects';
import { options } from '../options';
import { skipSample } from '../profile';
import { enterFrame, unwoundStart } from '../program';
import { interruptDeadlocked } from './deadlock';
import { deliverThrow, finish, interrupt, raise } from './exceptions';
import { enqueue } from './queue';
import { isTurnOver } from './scheduler';
import { pushCall, topFrame } from './stack';
import { awaitChange, isValid } from './stm';
import { blockOn, runQueue, Status, Thread, threads } from './thread';
import { Cause, unwind } from './unwind';
import { FrozenStack, pause, thaw, update, waitersOf } from './updates';

/** Returns to the thread's frames, one after another. Returns false once there is none left. @inline */
function resume(thread: Thread): bool {
  let value: u64 = thread.value;
  thread.value = 0;
  capability.hasUnwound = 0;
  capability.request = Request.Room;
  for (let frame = topFrame(thread); frame; frame = topFrame(thread)) {
    const info = infoOf(frame);
    thread.stack.top = frame + info.bytes;
    if (changetype<usize>(info) === headerOf(Type.UpdateFrame)) {
      update(load<usize>(frame, 4), <usize>value);
      continue;
    }
    value = enterFrame(info.entry, frame, value);
    if (capability.hasUnwound) return true;
  }
  return false;
}

/** Collects, and starts what the collection has found to do. Returns false when the heap is too full. */
export function collectAndWake(extent: Extent, wanted: usize = 0, coming: usize = 0): bool {
  const hasRoom = collect(extent, wanted, coming);
  interruptDeadlocked();
  skipSample();
  return hasRoom;
}

/** The main thread gets the exception, unless there is none, or one request is the cause. */
function collectFor(thread: Thread, extent: Extent, wanted: usize, coming: usize): void {
  if (collectAndWake(extent, wanted, coming)) return;
  const main = threads.main;
  if (main && main !== thread && !coming) interrupt(main, heapOverflow);
  else raise(thread, Cause.AsynchronousException, heapOverflow);
}

function enter(thread: Thread, pointer: usize): void {
  const thunk = follow(pointer);
  const type = thunk & TAG_MASK ? Type.Constructor : <Type>infoOf(thunk).type;
  if (type === Type.Raise) {
    raise(thread, Cause.Exception, load<usize>(thunk, 4));
  } else if (type === Type.FrozenStack) {
    thaw(thread, changetype<FrozenStack>(thunk));
  } else {
    pushCall(thread, enterClosure, thunk, TOKEN);
    if (type !== Type.BlackHole) return;
    enqueue(waitersOf(thunk), thread);
    blockOn(thread, Status.OnBlackHole, thunk);
  }
}

function retry(thread: Thread): void {
  if (!thread.isInTransaction) stop(text`retry# was called outside a transaction`);
  if (unwind(thread, Cause.Retry, 0) === Type.AtomicallyFrame) awaitChange(thread);
}

/** Does what a paused thread asked for. Returns whether its turn is over, even if it can run. @inline */
function serve(thread: Thread, wanted: usize): bool {
  const request = capability.request;
  if (request === Request.Block) return false;
  if (request === Request.Room) {
    if (capability.heapPointer - young.floor >= wanted) return false;
    collectFor(thread, Extent.Due, wanted, 0);
    return isTurnOver();
  }
  if (request === Request.Allocate) collectFor(thread, Extent.Due, capability.wanted, capability.argument);
  else if (request === Request.Enter) enter(thread, capability.argument);
  else if (request === Request.Raise) raise(thread, Cause.Exception, capability.argument);
  else if (request === Request.RaiseAsynchronously) raise(thread, Cause.AsynchronousException, capability.argument);
  else if (request === Request.Retry) retry(thread);
  else if (request === Request.CollectYoung) collectFor(thread, Extent.Young, 0, 0);
  else if (request === Request.CollectAll) collectFor(thread, Extent.All, 0, 0);
  return request === Request.Yield;
}

/** The thread has left the run queue. It is back in that, or in another, or has ended, on return. */
export function runThread(thread: Thread): void {
  capability.thread = thread;
  if (thread.isInTransaction && !isValid(thread)) unwind(thread, Cause.Conflict, 0);
  while (!deliverThrow(thread) && <Status>thread.status === Status.Runnable) {
    if (!resume(thread)) {
      finish(thread, Status.Finished);
      return;
    }
    const wanted: usize = capability.unwoundEnd > unwoundStart ? infoOf(unwoundStart).wanted : 0;
    pause(thread);
    if (thread.stackBytes > options.stackBytes && capability.request === Request.Room) {
      raise(thread, Cause.AsynchronousException, stackOverflow);
    } else if (serve(thread, wanted) && !thread.hasEnded) {
      enqueue(runQueue(), thread);
      return;
    }
  }
}
