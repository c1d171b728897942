// What the collector says of its work, and where.

import { IS_GENERATIONAL, IS_INCREMENTAL } from '#features';
import { heapBytes } from '../../blocks/allocator';
import { generations } from '../../collectors/generational/generations';
import { cycle, Phase } from '../../collectors/incremental/phases';
import { timesOf } from '../../collectors/incremental/times';
import { beginCollectionLine, logTime, logTotals, microseconds, Verbosity } from '../../collectors/log';
import { collector } from '../../collectors/state';
import { bytesSinceCollection } from '../../spaces/small';
import { tally } from '../../spaces/tally';
import { log, logSink, redirectLog, SINK, STANDARD_ERROR } from '../../system/console';
import { segments } from '../../tracing/mark-stack';
import { finalizers, queue } from '../../weak/finalizers';
import { longLinks, shortLinks } from '../../weak/links';
import { GC_size } from './allocation';
import { options } from './options';
import { ensureStarted } from './start';
import { GC_get_free_bytes } from './statistics';

function phaseName(phase: Phase): usize {
  if (phase === Phase.Allocate) return text`allocate`;
  if (phase === Phase.Unmark) return text`unmark`;
  if (phase === Phase.Roots) return text`roots`;
  return phase === Phase.Scan ? text`scan` : text`sweep`;
}

export function logCollection(): void {
  const verbosity = options.verbosity;
  if (beginCollectionLine(verbosity, collector.isMinor)) {
    log(text`%u KiB freed, %u KiB live, heap %u KiB\n`, tally.reclaimed >> 10, tally.occupied >> 10, heapBytes() >> 10);
  }
  if (verbosity & Verbosity.Weak) {
    const links = shortLinks.size + longLinks.size;
    log(text`ecru: %u weak links and %u finalizers remain, %u are ready\n`, links, finalizers.size, queue.length);
  }
  if (verbosity & Verbosity.Time) logTime();
  if (verbosity & Verbosity.Debug) {
    log(text`ecru: %u KiB of roots, %u KiB in free blocks\n`, tally.rootBytes >> 10, GC_get_free_bytes() >> 10);
    if (IS_GENERATIONAL && collector.isMinor) log(text`ecru: up to generation %u\n`, (generations.horizon >> 1) - 1);
  }
}

export function logAllocation(object: usize): void {
  log(text`ecru: allocated %p, %u bytes, in phase %s\n`, object, GC_size(object), phaseName(cycle.phase));
}

function logPhases(): void {
  for (let phase = Phase.Unmark; phase <= Phase.Sweep; phase++) {
    const times = timesOf(phase);
    const total = microseconds(times.total);
    log(text`ecru: %s: %u us, at most %u us at once\n`, phaseName(phase), total, microseconds(times.longest));
  }
}

export function logSummary(): void {
  if (!options.logsSummary) return;
  options.logsSummary = false;
  logTotals(heapBytes(), tally.allocatedBefore + bytesSinceCollection());
  if (IS_INCREMENTAL) logPhases();
  if (segments.overflows) log(text`ecru: the mark stack overflowed %u times\n`, segments.overflows);
}

export function ecru_set_verbosity(flags: u32): void {
  ensureStarted();
  options.verbosity = flags;
}

export function ecru_get_verbosity(): u32 {
  ensureStarted();
  return options.verbosity;
}

export function GC_set_log_fd(descriptor: i32): void {
  redirectLog(descriptor);
}

@unmanaged
class Sink {
  write: u32;
  data: usize;
}

const sink = changetype<Sink>(memory.data(offsetof<Sink>()));

export function writeToConsole(characters: usize, length: usize): void {
  collector.busy++;
  call_indirect<void>(sink.write, characters, length, sink.data);
  collector.busy--;
}

export function ecru_set_console(write: u32, data: usize): void {
  sink.write = write;
  sink.data = data;
  store<u32>(logSink, pointerTo(writeToConsole));
  redirectLog(write ? SINK : STANDARD_ERROR);
}
