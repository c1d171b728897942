// Lists the words outside the heap that point into objects, to show what keeps those alive or in place.

import { startWorld, stopWorld } from '#threads';
import { Verbosity } from '../../collectors/log';
import { collector } from '../../collectors/state';
import { isAllocated } from '../../spaces/objects';
import { retireHoles } from '../../spaces/small';
import { tally } from '../../spaces/tally';
import { log } from '../../system/console';
import { Source, tracer } from '../../tracing/mark';
import { drain } from '../../tracing/scan';
import { options } from './options';
import { markMalloc, markRoots, markStackRoots } from './roots';

export function logRoot(word: usize, slot: usize, _source: Source): void {
  if (isAllocated(word)) log(text`ecru: the root at %p points to %p\n`, slot, word);
}

export function logMallocWord(word: usize, slot: usize, _source: Source): void {
  if (isAllocated(word)) log(text`ecru: malloc's memory at %p points to %p\n`, slot, word);
}

/** The mark stack must be empty. */
export function logRoots(): void {
  if (!(options.verbosity & (Verbosity.Roots | Verbosity.MallocRoots))) return;
  const inspector = tracer.inspector;
  const rootBytes = tally.rootBytes;
  collector.busy++;
  stopWorld();
  retireHoles();
  if (options.verbosity & Verbosity.Roots) {
    tracer.inspector = pointerTo(logRoot);
    markRoots();
    markStackRoots();
    drain();
  }
  if (options.verbosity & Verbosity.MallocRoots) {
    tracer.inspector = pointerTo(logMallocWord);
    markMalloc();
    drain();
  }
  startWorld();
  collector.busy--;
  tally.rootBytes = rootBytes;
  tracer.inspector = inspector;
}
