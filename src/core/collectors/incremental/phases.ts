// The phases of a cycle, each of which can stop after any small amount of work. The treadmill's colours are kept in
// side tables, so its flip is a change of phase and moves nothing:
//
//   white   a free cell         not allocated
//   ecru    not yet reached     allocated, with its white bit set
//   grey    to be scanned       on the mark stack
//   black   reached, or new     allocated, with its white bit clear

import { finishDeferredFrees } from '../../blocks/allocator';
import { Block } from '../../blocks/block';
import { groupAfter, groupNear } from '../../blocks/megablocks';
import { settings } from '../../settings';
import { copyBitmap } from '../../spaces/bitmap';
import { retireHoles } from '../../spaces/small';
import { beginSweep, endSweep, sweepAndCount } from '../../spaces/sweep';
import { tally } from '../../spaces/tally';
import { tracer } from '../../tracing/mark';
import { segments, takeOverflowed } from '../../tracing/mark-stack';
import { drainStack, pushMarked } from '../../tracing/scan';
import { runStep, Step } from '../../tracing/steps';
import { beginTracing, markIfUncollectable, markUnwatchedRoots, settleWeakReferences } from '../cycle';
import { collector } from '../state';

export enum Phase {
  /** No cycle is under way. */
  Allocate,
  /** Every object turns ecru. */
  Unmark,
  /** The flip: new objects are black, and the barrier is on. Static data and uncollectable objects turn grey. */
  Roots,
  /** Grey objects are scanned. It ends when the stack leads to nothing new within one step. */
  Scan,
  /** Ecru objects are freed. */
  Sweep,
}

export const PHASE_COUNT = Phase.Sweep + 1;

/** What visiting one group counts for. */
export const GROUP_WORK: isize = 32;

@unmanaged
class Cycle {
  phase: Phase;
  /** Where a walk over the groups goes on. */
  cursor: usize;
  /** Whether the stack has been marked since the program last ran. */
  sawStack: bool;
}

export const cycle = changetype<Cycle>(memory.data(offsetof<Cycle>()));

export function enter(phase: Phase): void {
  cycle.phase = phase;
  cycle.cursor = settings.leastAddress;
}

/** Visits groups for the present phase until the budget is spent. Returns whether it has seen them all. */
function walk(): bool {
  let group = groupNear(cycle.cursor);
  for (; group && tracer.budget > 0; group = groupAfter(<Block>group)) {
    tracer.budget -= GROUP_WORK;
    cycle.cursor = group.end;
    if (!group.holdsObjects) continue;
    if (cycle.phase === Phase.Unmark) copyBitmap(group.white, group.allocated);
    else if (cycle.phase === Phase.Sweep) sweepAndCount(group, collector.stress !== 0);
    else markIfUncollectable(group);
    if (cycle.phase === Phase.Roots && !drainStack()) return false;
  }
  finishDeferredFrees();
  return !group;
}

function flip(): void {
  enter(Phase.Roots);
  retireHoles();
  beginTracing();
}

function scanSome(): void {
  runStep(Step.HideNoise);
  if (!drainStack()) return;
  runStep(Step.ShowNoise);
  if (segments.overflowed) {
    retireHoles();
    pushMarked(changetype<Block>(takeOverflowed()));
  } else if (!cycle.sawStack) {
    cycle.sawStack = true;
    retireHoles();
    markUnwatchedRoots();
  } else {
    settleWeakReferences();
    collector.isTracing = false;
    beginSweep(true);
    enter(Phase.Sweep);
  }
}

/** Does some of the present phase, at most the tracer's budget, and moves on if that ends it. It may leave noise hidden. */
export function advance(): void {
  if (cycle.phase === Phase.Unmark) {
    if (walk()) flip();
  } else if (cycle.phase === Phase.Roots) {
    runStep(Step.HideNoise);
    if (!tally.hasUncollectable || walk()) enter(Phase.Scan);
  } else if (cycle.phase === Phase.Scan) {
    scanSome();
  } else if (walk()) {
    retireHoles();
    endSweep();
    enter(Phase.Allocate);
  }
}
