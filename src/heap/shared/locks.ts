// `heap.lock`.

import { Attempt } from '../../core/api/typed/layout.js';
import { WaitError } from '../errors.js';
import type { SharedMachine } from './machine.js';
import type { SharedObjectCodec } from './objects.js';

/** A thread that may not sleep spins, and a page is frozen meanwhile. */
const MOST_SPINNING_SECONDS = 5;

function acquire(machine: SharedMachine, lock: number, label: string): Attempt {
  let attempt = machine.core.lockObject(lock);
  if (attempt !== Attempt.Busy) return attempt;
  const deadline = performance.now() + 1000 * MOST_SPINNING_SECONDS;
  for (; attempt === Attempt.Busy; attempt = machine.core.lockObject(lock)) {
    if (machine.maySleep || performance.now() < deadline) continue;
    throw new WaitError(
      'busy',
      `lock of ${label}: another thread has held it for ${MOST_SPINNING_SECONDS} seconds, and this one may not block`,
    );
  }
  return attempt;
}

export function withLock<R>(codec: SharedObjectCodec, object: number, body: () => R, repair?: () => void): R {
  const machine = codec.machine as SharedMachine;
  const { working } = machine;
  const { label } = codec;
  const lock = codec.lockOf(object);
  const mark = working.length;
  let attempt = Attempt.Busy;
  // The body may release the view.
  working.push(object, label);
  try {
    attempt = acquire(machine, lock, label);
    if (attempt === Attempt.Deadlocked) {
      throw new WaitError('deadlock', `lock of ${label}: its holder is waiting for a lock that this thread holds`);
    }
    if (attempt === Attempt.Inherited) {
      if (repair) repair();
      else
        throw new WaitError(
          'abandoned',
          `lock of ${label}: a thread ended while it held it, and may have left its work half done`,
        );
    }
    return body();
  } finally {
    if (attempt <= Attempt.Inherited) machine.core.unlockObject(lock);
    working.cut(mark);
  }
}
