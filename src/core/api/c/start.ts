// The collector starts at the first call that needs it, so `GC_INIT` is optional.

import { startCollector } from '#collector';
import { IS_INCREMENTAL } from '#features';
import { HAS_THREADS } from '#threads';
import { freeMetadata, startBlocks, takeMetadata } from '../../blocks/allocator';
import { collectNow } from '../../collectors/allocate';
import { collector, Goal } from '../../collectors/state';
import { pauseMicroseconds } from '../../linked';
import { settings } from '../../settings';
import { notes } from '../../spaces/notes';
import { fail } from '../../system/console';
import { environmentBytes, readEnvironment } from '../../system/environment';
import { startMarkStack } from '../../tracing/mark-stack';
import { logSummary } from './log';
import { applyEnvironment } from './options';
import { stackHigh, takesNotes } from './program';
import { GC_start_mark_threads } from './threads/markers';
import { setPause } from './tuning';

settings.stackBottom = stackHigh;
settings.javaFinalization = 1;
notes.areComplete = takesNotes;
settings.fullFrequency = 19;
if (IS_INCREMENTAL) setPause(pauseMicroseconds);
else settings.timeLimit = 999999;

export function start(): void {
  collector.isStarted = true;
  const bytes = environmentBytes();
  const room = startBlocks() && startMarkStack() && startCollector() ? takeMetadata(bytes) : 0;
  if (!room) fail(text`ecru: the memory cannot grow by the few MiB that the collector needs to start\n`);
  applyEnvironment(readEnvironment(room));
  freeMetadata(room, bytes);
  if (HAS_THREADS) GC_start_mark_threads();
}

/** @inline */
export function ensureStarted(): void {
  if (!collector.isStarted) start();
}

export function GC_init(): void {
  ensureStarted();
}

export function GC_is_init_called(): i32 {
  return i32(collector.isStarted);
}

/** The link pass calls this when the program ends. */
export function atExit(): void {
  if (!collector.isStarted) return;
  if (settings.findLeak) collectNow(Goal.Full);
  logSummary();
}

/** The link pass calls this when the C stack meets the spill frames, before either is overwritten. */
export function stackOverflow(): void {
  fail(text`ecru: stack overflow. The stack's size is set by linking with -Wl,-z,stack-size=BYTES.\n`);
}
