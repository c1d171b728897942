// MVars are fair: a value goes straight to the thread that has waited longest. Readers go before takers.

import { ask, capability, Request } from '../capability';
import { noteWrite } from '../heap/remembered';
import { TOKEN, untag } from '../objects';
import { wantsSwitch } from './chance';
import { enqueue, enqueueFirst } from './queue';
import { blockOn, Status, Thread, wakeFrom } from './thread';

@unmanaged
class MVar {
  header: usize;
  /** Null while it is empty. */
  value: usize;
  /** Putters while it is full, and readers and takers while it is empty. */
  waiters: Thread | null;
}

/** @inline */
export function waitersOfMVar(variable: usize): usize {
  return variable + offsetof<MVar>('waiters');
}

/** Returns null when it is empty. */
export function tryTakeMVar(pointer: usize): usize {
  const variable = changetype<MVar>(untag(pointer));
  const value = variable.value;
  if (!value) return 0;
  const putter = variable.waiters;
  variable.value = putter ? putter.offer : 0;
  if (putter) {
    noteWrite(untag(pointer));
    wakeFrom(waitersOfMVar(untag(pointer)), putter, TOKEN);
  }
  return value;
}

/** Returns null when it is full. */
export function tryPutMVar(pointer: usize, value: usize): usize {
  const variable = changetype<MVar>(untag(pointer));
  if (variable.value) return 0;
  for (let waiter = variable.waiters; waiter; waiter = variable.waiters) {
    const takes = <Status>waiter.status === Status.OnMVar;
    wakeFrom(waitersOfMVar(untag(pointer)), waiter, value);
    if (takes) return TOKEN;
  }
  variable.value = value;
  noteWrite(untag(pointer));
  return TOKEN;
}

/** @inline */
function waitFor(pointer: usize, status: Status): usize {
  const queue = waitersOfMVar(untag(pointer));
  if (status === Status.OnMVarRead) enqueueFirst(queue, capability.thread);
  else enqueue(queue, capability.thread);
  blockOn(capability.thread, status, pointer);
  return ask(Request.Block);
}

// Each of these returns null for the caller to unwind. It is resumed with the result, or with null to try again.

export function takeMVar(pointer: usize): usize {
  if (wantsSwitch()) return ask(Request.Yield);
  const value = tryTakeMVar(pointer);
  return value ? value : waitFor(pointer, Status.OnMVar);
}

export function readMVar(pointer: usize): usize {
  if (wantsSwitch()) return ask(Request.Yield);
  const value = changetype<MVar>(untag(pointer)).value;
  return value ? value : waitFor(pointer, Status.OnMVarRead);
}

export function putMVar(pointer: usize, value: usize): usize {
  if (wantsSwitch()) return ask(Request.Yield);
  if (tryPutMVar(pointer, value)) return TOKEN;
  capability.thread.setOffer(value);
  return waitFor(pointer, Status.OnMVar);
}
