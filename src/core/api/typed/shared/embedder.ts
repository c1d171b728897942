// What the core asks of a shared heap. The build binds `#embedder` to this file.

import { blocks } from '../../../blocks/allocator';
import { Event } from '../../../collectors/events';
import { collector } from '../../../collectors/state';
import { settings } from '../../../settings';
import { tally } from '../../../spaces/tally';
import { wakeAll } from '../../../threads/wait';
import { EVENT_BYTES, FIRST_EVENT, MOST_EVENTS, Register, ROOT_REGISTER_BYTES } from '../layout';
import { directory, markRootsOf, markWords, pinnedBytes } from '../roots';
import { trustHeap } from './calls';
import { probe } from './liveness';
import { firstMember, Member } from './member';
import { reapDead, surveyIfDue } from './reaping';

export { afterCollection, allocated, chooseInspector, heapGrew, wantsToStop } from '../embedder';
export { ownDescription, traceDescribed, tracePart } from '../tracing';

/** See layout.ts. */
export const events = memory.data(FIRST_EVENT + MOST_EVENTS * EVENT_BYTES, 64);

function publishCollection(): void {
  const event = events + <usize>FIRST_EVENT + (load<usize>(events) % <usize>MOST_EVENTS) * <usize>EVENT_BYTES;
  store<f64>(event, <f64>i32(collector.isMinor));
  store<f64>(event, <f64>tally.reclaimed, 8);
  store<f64>(event, <f64>tally.occupied, 16);
  store<f64>(event, <f64>collector.lastTime, 24);
  atomic.add<u32>(events, 1);
  wakeAll(events);
}

export const PACES_FOR_C: bool = false;

export function notify(event: Event): void {
  if (event === Event.Start) surveyIfDue();
  else if (event === Event.PostStopWorld) reapDead();
  else if (event === Event.End) publishCollection();
}

/** It comes after the heap lock is taken, and before all that may collect or grow the heap. */
export function start(): void {
  trustHeap();
  if (!settings.disabled) return;
  // The thread that paused collection may have ended.
  surveyIfDue();
  for (let member = firstMember(); member && blocks.wasRefused; member = (<Member>member).following) {
    if (member.hasPaused) probe(<Member>member);
  }
  reapDead();
}

export function markRoots(): void {
  tally.rootBytes = 0;
  for (let member = firstMember(); member; member = (<Member>member).following) {
    tally.rootBytes += pinnedBytes(member.own);
  }
}

/**
 * Parked threads change their lists meanwhile. But whatever they pin is a root in some other place until their next call
 * of the core, which waits for this collection.
 */
export function markStackRoots(): void {
  markWords(directory, 4);
  for (let member = firstMember(); member; member = (<Member>member).following) {
    markWords(member.register(Register.Made), ROOT_REGISTER_BYTES);
    markRootsOf(member.own);
  }
}
