// What the collector says of its work in the same words for C and for STG.

import { settings } from '../settings';
import { tally } from '../spaces/tally';
import { log } from '../system/console';
import { Environment } from '../system/environment';
import { collector } from './state';

/** The last two are only for C programs, which set them through ecru.h. */
export enum Verbosity {
  Minor = 1,
  Major = 2,
  Weak = 4,
  Time = 8,
  Debug = 16,
  Roots = 32,
  MallocRoots = 64,
}

export function verbosityIn(environment: Environment): u32 {
  return environment.choices(text`ECRU_VERBOSE`, text`minor,major,weak,time,debug`);
}

/** @inline */
export function microseconds(nanoseconds: u64): usize {
  return <usize>(nanoseconds / 1000);
}

/** Begins a collection's line, if `verbosity` asks for one. Returns whether it did. */
export function beginCollectionLine(verbosity: u32, isMinor: bool): bool {
  if (!(verbosity & (isMinor ? Verbosity.Minor : Verbosity.Major))) return false;
  log(text`ecru: %s collection %u: `, isMinor ? text`minor` : text`major`, settings.collections);
  return true;
}

export function logTime(): void {
  log(text`ecru: time %u us, %u us in all\n`, microseconds(collector.lastTime), microseconds(collector.totalTime));
}

export function logTotals(heapBytes: usize, allocatedBytes: u64): void {
  log(text`ecru: heap %u KiB, %u KiB allocated, `, heapBytes >> 10, <usize>(allocatedBytes >> 10));
  log(text`%u KiB live at the last collection\necru: %u collections, `, tally.occupied >> 10, settings.collections);
  const longest = microseconds(collector.longestPause);
  log(text`%u us in all, longest pause %u us\n`, microseconds(collector.totalTime), longest);
}
