// When to start a cycle, and how often to take a step. Work is counted in bytes scanned.

/** Of all that may be allocated from one cycle's start to the next, the share for the cycle itself. */
export const CYCLE_SHARE: u64 = 8;

/** Whatever is allocated during a cycle survives it, so the heap peaks at the live data plus this. */
export function spareBytes(live: u64, headroom: u64, divisor: u32, maximum: u64): u64 {
  // 0.8 of the live data with the usual divisor, and a floor that keeps a small heap from cycling all the time.
  const spare = min(headroom, (12 * live) / (5 * <u64>max<u32>(divisor, 1)) + 256 * 1024);
  return maximum ? min(spare, ((maximum - min(live, maximum)) * 3) / 4) : spare;
}

/** How much to allocate between two cycles. One share is the last cycle's garbage, and one is for the next. */
export function idleBytes(spare: u64): u64 {
  return spare - 2 * (spare / CYCLE_SHARE);
}

/** How much allocation a step that did `work` has paid for, so that the `owed` work ends within `runway` bytes. */
export function bytesEarned(work: u64, owed: u64, runway: u64): u64 {
  return (work * runway) / max(owed, work + 1);
}
