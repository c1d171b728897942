// The mark-sweep collector stops the program for one cycle:
//
// 1. Holes give back their unused cells, and every collectable object turns white.
// 2. The roots, and the uncollectable objects, are traced.
// 3. Weak references are cleared, and objects with finalizers are revived.
// 4. What is still white is freed: empty groups now, single cells as allocation comes to them.

import { markRoots, notify, wantsToStop } from '#embedder';
import { reconsiderAvoided } from '../../blocks/allocator';
import { beginSurvey } from '../../blocks/blacklist';
import { Block } from '../../blocks/block';
import { firstGroup, groupAfter } from '../../blocks/megablocks';
import { settings } from '../../settings';
import { clearBitmap, copyBitmap } from '../../spaces/bitmap';
import { kindAt } from '../../spaces/kinds';
import { retireHoles } from '../../spaces/small';
import { sweep } from '../../spaces/sweep';
import { tally } from '../../spaces/tally';
import { drain, scanMarked } from '../../tracing/mark';
import { runSteps, Step } from '../../tracing/steps';
import { Event } from '../events';
import { beginPause, collector, endPause } from '../state';

/** Returns whether there are uncollectable objects. */
function whiten(): bool {
  let hasUncollectable = false;
  for (let group = firstGroup(); group; group = groupAfter(<Block>group)) {
    if (!group.holdsObjects) continue;
    if (kindAt(group.kind).uncollectable) {
      clearBitmap(group.white);
      hasUncollectable = true;
    } else {
      copyBitmap(group.white, group.allocated);
    }
  }
  return hasUncollectable;
}

function markUncollectable(): void {
  for (let group = firstGroup(); group; group = groupAfter(<Block>group)) {
    if (group.holdsObjects && kindAt(group.kind).uncollectable) scanMarked(group);
  }
}

function mark(): void {
  retireHoles();
  const hasUncollectable = whiten();
  tally.allocatesBlack = true;
  beginSurvey();
  markRoots();
  runSteps(Step.ToggleRoots, Step.DisclaimRoots);
  if (hasUncollectable) markUncollectable();
  drain();
}

function reclaim(): void {
  runSteps(Step.ShortLinks, Step.Disclaim);
  // Callbacks may have allocated, and from here on the bitmaps must show only objects.
  retireHoles();
  notify(Event.ReclaimStart);
  runSteps(Step.DebugChecks, Step.DebugChecks);
  sweep(collector.stress !== 0);
  reconsiderAvoided();
  notify(Event.ReclaimEnd);
}

/** Collects the whole heap. Returns false when the embedder gave the collection up. */
export function collect(): bool {
  const began = beginPause();
  collector.busy++;
  notify(Event.Start);
  let completes = !wantsToStop();
  if (completes) {
    notify(Event.MarkStart);
    mark();
    completes = !wantsToStop();
  }
  if (completes) {
    notify(Event.MarkEnd);
    settings.collections++;
    reclaim();
  }
  tally.allocatesBlack = false;
  endPause(began);
  if (completes) notify(Event.End);
  collector.busy--;
  return completes;
}
