// Several capabilities beside an event loop. The first runs on the loop's thread, in turns, and counts as idle between
// them. Only that thread can call the program's imports, so a thread that is about to call one moves there.

import { park, unpark } from '../../../threads/safepoint';
import { ask, capability, Request } from '../capability';
import { TOKEN } from '../objects';
import { hasSleepers } from '../threads/sleepers';
import { capabilities, capabilityCount, setIdle } from './all';
import { lockRuntime, unlockRuntime } from './lock';
import { handOutWork } from './workers';

/** Comes before the host's other calls in each turn. */
export function enterRuntime(): void {
  unpark();
  lockRuntime();
  setIdle(capability, false);
}

/** Returns whether threads may still run without the host's asking. */
export function leaveRuntime(): bool {
  // The thread whose turn has just ended need not wait for the event loop.
  handOutWork();
  setIdle(capability, true);
  const isBusy = capabilities.idleCount < capabilityCount() || hasSleepers();
  unlockRuntime();
  park();
  return isBusy;
}

/** For a host whose thread may not sleep. */
export function neverSleep(): void {
  capability.neverSleeps = true;
}

/** A worker calls this once its capability has trapped or exited, perhaps with a lock. */
export function noteFailure(): void {
  capabilities.hasFailed = true;
}

/** Returns null for the caller to unwind, and call again. */
export function moveToHost(): usize {
  if (!capability.number) return TOKEN;
  capability.thread.wantsHost = true;
  return ask(Request.Yield);
}
