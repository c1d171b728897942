/** Byte counts that the spaces keep. Objects count for the whole of their cells. */
@unmanaged
class Tally {
  /** Handed out since the last collection, in holes too; and before it. */
  allocated: u64;
  allocatedBefore: u64;
  /** Freed by the program since the last collection. */
  freed: u64;
  /** Freed by the last collection; and by those before it. */
  reclaimed: usize;
  reclaimedBefore: usize;
  /** What the last collection of the whole heap left, as the pacer counts it. */
  liveScanned: usize;
  livePointerFree: usize;
  liveObjects: u32;
  /** What the last collection scanned outside the heap. */
  rootBytes: usize;
  /** The entries that it left in the tables of finalizers and links. */
  tableBytes: usize;
  /** What it kept only for finalizers and disclaim procedures. */
  waitingScanned: usize;
  waitingPointerFree: usize;
  waitingObjects: u32;
  /** All objects but those allocated since then. */
  occupied: usize;
  /** The part of that which was allocated during an incremental cycle, and survived it whether alive or not. */
  floating: usize;
  /** While this is set, new objects are born marked. */
  allocatesBlack: bool;
  /** Whether there has ever been an uncollectable object. */
  hasUncollectable: bool;
}

export const tally = changetype<Tally>(memory.data(offsetof<Tally>(), 8));
