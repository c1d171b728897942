// What the collector says of its work.

import { beginCollectionLine, logTime, logTotals, Verbosity } from '../../collectors/log';
import { young } from '../../spaces/young';
import { log } from '../../system/console';
import { nurseryBytesUsed, oldBytes, peakBytes, policy } from './heap/policy';
import { rememberedSet } from './heap/remembered';
import { firstWeakPointer, Weak } from './heap/weak';
import { options } from './options';

export function logCollection(isMajor: bool): void {
  const verbosity = options.verbosity;
  if (beginCollectionLine(verbosity, !isMajor)) {
    const survivors = young.cursor - young.base;
    log(text`%u KiB young, %u KiB old, heap %u KiB\n`, survivors >> 10, oldBytes() >> 10, peakBytes() >> 10);
  }
  if (verbosity & Verbosity.Weak && isMajor) {
    let count: usize = 0;
    for (let weak = firstWeakPointer(); weak; weak = (<Weak>weak).next) count++;
    log(text`ecru: %u weak pointers remain\n`, count);
  }
  if (verbosity & Verbosity.Time) logTime();
  if (verbosity & Verbosity.Debug) log(text`ecru: %u objects are remembered\n`, rememberedSet().length);
}

export function logSummary(): void {
  if (!options.logsSummary) return;
  options.logsSummary = false;
  logTotals(peakBytes(), policy.allocated + nurseryBytesUsed());
}
