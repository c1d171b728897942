// What the collector says of its work, in the words that it uses for C programs.

import { collector } from '../../collectors/state';
import { settings } from '../../settings';
import { tally } from '../../spaces/tally';
import { young } from '../../spaces/young';
import { log } from '../../system/console';
import { nurseryBytesUsed, oldBytes, peakBytes, policy } from './heap/policy';
import { rememberedSet } from './heap/remembered';
import { firstWeakPointer, Weak } from './heap/weak';
import { options } from './options';

enum Verbosity {
  Minor = 1,
  Major = 2,
  Weak = 4,
  Time = 8,
  Debug = 16,
}

/** @inline */
function microseconds(nanoseconds: u64): usize {
  return <usize>(nanoseconds / 1000);
}

export function logCollection(isMajor: bool): void {
  const verbosity = options.verbosity;
  if (verbosity & (isMajor ? Verbosity.Major : Verbosity.Minor)) {
    log(text`ecru: %s collection %u: `, isMajor ? text`major` : text`minor`, settings.collections);
    const survivors = young.cursor - young.base;
    log(text`%u KiB young, %u KiB old, heap %u KiB\n`, survivors >> 10, oldBytes() >> 10, peakBytes() >> 10);
  }
  if (verbosity & Verbosity.Weak && isMajor) {
    let count: usize = 0;
    for (let weak = firstWeakPointer(); weak; weak = (<Weak>weak).next) count++;
    log(text`ecru: %u weak pointers remain\n`, count);
  }
  if (verbosity & Verbosity.Time) {
    log(text`ecru: time %u us, %u us in all\n`, microseconds(collector.lastTime), microseconds(collector.totalTime));
  }
  if (verbosity & Verbosity.Debug) log(text`ecru: %u objects are remembered\n`, rememberedSet().length);
}

export function logSummary(): void {
  if (!options.logsSummary) return;
  options.logsSummary = false;
  const allocated = policy.allocated + nurseryBytesUsed();
  log(text`ecru: heap %u KiB, %u KiB allocated, `, peakBytes() >> 10, <usize>(allocated >> 10));
  log(text`%u KiB live at the last collection\necru: %u collections, `, tally.occupied >> 10, settings.collections);
  log(
    text`%u us in all, longest pause %u us\n`,
    microseconds(collector.totalTime),
    microseconds(collector.longestPause),
  );
}
