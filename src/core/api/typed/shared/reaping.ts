// What is done about the members that have ended. All of it needs the heap lock.

import { wrote } from '#collector';
import { freeMetadata } from '../../../blocks/allocator';
import { settings } from '../../../settings';
import { now } from '../../../system/clock';
import { unlist } from '../../../threads/world';
import { Pins } from '../layout';
import { finishJob } from './jobs';
import { askAfter, probe } from './liveness';
import { firstMember, Member } from './member';

/**
 * In nanoseconds. A thread that ends while nobody waits for it is found by two surveys. One that waits on a queue calls
 * the core more often than this, so it is not probed: each probe leaves a task, and its event loop may never turn.
 */
const SURVEY_PERIOD: i64 = 1_000_000_000;

const lastSurvey = memory.data(8, 8);

export function probeOthers(): void {
  for (let member = firstMember(); member; member = (<Member>member).following) probe(<Member>member);
}

export function surveyIfDue(): void {
  // The threads' clocks may differ.
  if (abs<i64>(<i64>(now() - load<u64>(lastSurvey))) < SURVEY_PERIOD) return;
  store<u64>(lastSurvey, now());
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
