// A collection of the whole heap in one pause:
//
// 1. Holes give back their unused cells, and every object turns white.
// 2. The roots, and the uncollectable objects, are traced.
// 3. Weak references are cleared, and objects with finalizers are revived.
// 4. What is still white is freed: empty groups now, single cells as allocation comes to them.

import { retireHoles } from '../spaces/small';
import { sweepAll } from '../spaces/sweep';
import {
  announceStart,
  beginTracing,
  finishMarking,
  markUncollectable,
  settleWeakReferences,
  whitenAll,
} from './cycle';
import { collector } from './state';

/** Steps 1 and 2. Returns false when the embedder gave the collection up. */
export function markAll(): bool {
  retireHoles();
  whitenAll();
  beginTracing();
  markUncollectable();
  return finishMarking();
}

/** Returns false when the embedder gave the collection up. */
export function markAndSweep(): bool {
  if (!announceStart() || !markAll()) return false;
  settleWeakReferences();
  sweepAll(collector.stress !== 0);
  return true;
}
