// Which mutator allocates where. What an area holds is the business of spaces/areas.ts.

import { Mutator, self } from './mutator';

@unmanaged
export class Area {
  /** Bytes that its holes have claimed, and that the tally does not count yet. */
  allocated: u64;
  next: Area | null;
  /** The address of its table of holes. */
  holes: usize;
  /** Whether it has adopted a block since its holes were last retired. */
  isInUse: bool;
  /** An area that has none goes to the next mutator that needs one. */
  owner: Mutator | null;
}

@unmanaged
class Areas {
  first: Area | null;
  /** How many were in use when holes were last retired. */
  active: u32;
}

export const areas = changetype<Areas>(memory.data(offsetof<Areas>()));

/** From the shared holes to this thread's, or 0. The link pass reads it where it inlines allocation. */
export let areaDistance: usize = 0;

/** @inline */
export function ownArea(): Area {
  return changetype<Area>(self().area);
}

/** It needs the lock. */
export function enterArea(area: Area, distance: usize): void {
  area.owner = self();
  self().area = changetype<usize>(area);
  areaDistance = distance;
}

/** Leaves this thread's area, with what its holes hold, to a later mutator. It needs the lock. */
export function leaveArea(): void {
  if (self().area) ownArea().owner = null;
  self().area = 0;
  areaDistance = 0;
}
