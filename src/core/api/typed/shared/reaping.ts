// What is done about the members that have ended. All of it needs the heap lock.

import { wrote } from '#collector';
import { freeMetadata } from '../../../blocks/allocator';
import { settings } from '../../../settings';
import { now } from '../../../system/clock';
import { unlist } from '../../../threads/world';
import { Pins } from '../layout';
import { finishJob } from './jobs';
import { askAfter, probe } from './liveness';
import { firstMember, Member, me } from './member';

/** In nanoseconds. A thread that ends while nobody waits for it is found by a survey. */
const SURVEY_PERIOD: u64 = 250_000_000;

/** Returns how many others seem to be alive. It alone needs no lock. */
export function probeOthers(): u32 {
  let count: u32 = 0;
  for (let member = firstMember(); member; member = (<Member>member).following) {
    probe(<Member>member);
    count += u32(member !== me() && !member.isDead);
  }
  return count;
}

export function surveyIfDue(): void {
  if (now() - me().lastSurvey < SURVEY_PERIOD) return;
  me().lastSurvey = now();
  for (let member = firstMember(); member; member = (<Member>member).following) askAfter(<Member>member);
}

/** Collection is paused while any member has paused it. */
export function countPauses(): void {
  let count = 0;
  for (let member = firstMember(); member; member = (<Member>member).following) count += i32(member.hasPaused);
  settings.disabled = count;
}

/** Its job goes first, since only its roots keep what that needs. */
function reap(member: Member): void {
  finishJob(member);
  // It may have ended between a store and its barrier.
  if (member.endedRunning) wrote(settings.leastAddress, settings.greatestAddress - settings.leastAddress);
  unlist(member);
  countPauses();
  for (let list = 0; list < Pins.Count; list++) {
    freeMetadata(member.own.pins(list).start, 4 * <usize>member.own.pins(list).capacity);
  }
  freeMetadata(member.own.scratch, member.own.scratchBytes);
}

export function reapDead(): void {
  for (let member = firstMember(); member; member = (<Member>member).following) {
    if (member.isDead) reap(<Member>member);
  }
}
