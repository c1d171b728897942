// The young space, for objects whose every reference is exact. New objects of any size are bumped down through the
// nursery. Those that survive are copied to one of two survivor areas, and the next time to the small and large spaces.
//
//   start              floor                          end
//     v                  v                             v
//     | survivors        | <- nursery  |  survivors    |
//
// With the nursery between them, what a collection empties is one range.

/** Survivors beyond this are promoted at once. */
export const SURVIVOR_BYTES: usize = 8 << 20;

@unmanaged
export class YoungSpace {
  start: usize;
  end: usize;
  /** The room that the nursery has. It may use less. */
  nurseryBytes: usize;
  /** The survivor area in use is filled from `base` to `cursor`. */
  base: usize;
  cursor: usize;
  limit: usize;
  /** During a collection, the nursery and the other survivor area. */
  fromStart: usize;
  fromBytes: usize;

  @inline get floor(): usize {
    return this.start + SURVIVOR_BYTES;
  }
}

export const young = changetype<YoungSpace>(memory.data(offsetof<YoungSpace>()));

/** The caller has the memory from `start` to the `end` that this sets. */
export function placeYoungSpace(start: usize, nurseryBytes: usize): void {
  young.start = start;
  young.nurseryBytes = nurseryBytes;
  young.end = start + 2 * SURVIVOR_BYTES + nurseryBytes;
  flip();
}

/** Condemns the nursery and the survivors, and starts to fill the other area. */
export function flip(): void {
  const goesLow = young.base !== young.start;
  young.base = goesLow ? young.start : young.end - SURVIVOR_BYTES;
  young.cursor = young.base;
  // Copies are made in whole vectors.
  young.limit = young.base + SURVIVOR_BYTES - 16;
  young.fromStart = goesLow ? young.floor : young.start;
  young.fromBytes = SURVIVOR_BYTES + young.nurseryBytes;
}

/** @inline */
export function isYoung(address: usize): bool {
  return address - young.start < young.end - young.start;
}

/** @inline */
export function isCondemned(address: usize): bool {
  return address - young.fromStart < young.fromBytes;
}
