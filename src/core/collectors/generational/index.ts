// The generational mostly-copying collector. A generation is a set of objects and not of blocks, so conservative
// objects, which never move, are collected by generation too. A minor collection:
//
// 1. The objects of the condemned ages turn white. All others count as alive.
// 2. Marking starts from the roots, and from the older objects on young cards.
// 3. Weak references are settled, and the blocks with condemned objects are swept.
// 4. The described survivors that nothing ambiguous points at are evacuated.
//
// A major collection condemns everything, and leaves every survivor old.

import { PACES_FOR_C } from '#embedder';
import { blocks, takeMetadata } from '../../blocks/allocator';
import { BLOCK_SHIFT, Block } from '../../blocks/block';
import { youngBlocks, youngestIn } from '../../spaces/planes';
import { retireHoles } from '../../spaces/small';
import { beginSweep, endSweep, sweepAll, sweepGroup } from '../../spaces/sweep';
import { tally } from '../../spaces/tally';
import {
  announceStart,
  beginTracing,
  endCollection,
  finishMarking,
  markIfUncollectable,
  settleWeakReferences,
} from '../cycle';
import { beginPause, collector, Goal } from '../state';
import { markAll } from '../stop-the-world';
import { allowMoving, condemn, makeOld } from './ages';
import { ageCards, cleanAllCards, scanCards, startCards } from './cards';
import { ageBlocks, condemnedAfter } from './condemned';
import { evacuate } from './evacuate';
import { generations, isMajorDue, nextHorizon, nurserySize } from './generations';

export { wrote } from './cards';

/** Under stress, this many minor collections come between two major ones. */
const STRESS_MINORS: u32 = 20;

export function algorithm(): usize {
  return text`generational mostly-copying`;
}

export function startCollector(): bool {
  youngBlocks.table = takeMetadata((usize.MAX_VALUE >> BLOCK_SHIFT) + 1);
  return youngBlocks.table !== 0 && startCards();
}

export function isDue(): bool {
  collector.due = nurserySize();
  return tally.allocated >= collector.due;
}

/** At the heap's maximum, a smaller nursery is better than a major collection each time. */
export function isDueWhenFull(): bool {
  return (
    blocks.maximum !== 0 && blocks.heap >= blocks.maximum && tally.allocated >= ((<u64>blocks.heap) << BLOCK_SHIFT) / 16
  );
}

function collectYoung(): bool {
  generations.horizon = nextHorizon();
  generations.minorsSinceMajor++;
  retireHoles();
  ageBlocks();
  ageCards();
  let hasMovable = false;
  for (let group = condemnedAfter(null); group; group = condemnedAfter(group)) {
    condemn(group);
    if (group.isMovable) hasMovable = true;
    markIfUncollectable(group);
  }
  beginTracing();
  const rootBytes = tally.rootBytes;
  scanCards(false);
  generations.cardBytes = PACES_FOR_C && tally.tableBytes ? tally.rootBytes - rootBytes : 0;
  tally.rootBytes -= generations.cardBytes;
  if (!finishMarking()) return false;
  settleWeakReferences();
  beginSweep(false);
  for (let group = condemnedAfter(null); group; group = condemnedAfter(group))
    sweepGroup(group, collector.stress !== 0);
  endSweep();
  if (hasMovable) evacuate();
  return true;
}

/** @inline */
function promote(group: Block): void {
  if (!load<u8>(youngestIn(group))) return;
  store<u8>(youngestIn(group), 0);
  makeOld(group);
}

/** Makes every object old, as a major collection would that found them all alive. They must have been swept. */
export function promoteAll(): void {
  collector.isMinor = false;
  for (let group = condemnedAfter(null); group; group = condemnedAfter(group)) promote(group);
  cleanAllCards();
  generations.occupiedAfterMajor = tally.occupied;
}

function collectAll(): bool {
  retireHoles();
  for (let group = condemnedAfter(null); group; group = condemnedAfter(group)) {
    promote(group);
    if (group.isMovable) allowMoving(group, group.allocated);
  }
  cleanAllCards();
  if (!markAll()) return false;
  settleWeakReferences();
  sweepAll(collector.stress !== 0);
  evacuate();
  blocks.wasRefused = false;
  generations.minorsSinceMajor = 0;
  generations.occupiedAfterMajor = tally.occupied;
  return true;
}

/** Returns whether a collection was completed. */
export function collect(goal: Goal): bool {
  const began = beginPause();
  const isTurn = goal === Goal.Stress && generations.minorsSinceMajor >= STRESS_MINORS;
  collector.isMinor = goal !== Goal.Full && !collector.needsFull && !isTurn && !isMajorDue();
  const isComplete = announceStart() && (collector.isMinor ? collectYoung() : collectAll());
  collector.needsFull = !isComplete;
  collector.due = 0;
  endCollection(began, isComplete);
  return isComplete;
}
