// What a core tells a host that records it. This file is compiled both into the core and into src/inspect, so it has
// only plain numbers. A record is a kind and three words. It has no time: the host reads its own clock.

/** A record travels as a call of WASI's `fd_write` on this descriptor plus its kind, so it needs no further import. */
export const RECORD_DESCRIPTOR = -0x71400000;
export const RECORD_KINDS = 32;

export enum Record {
  /** Pauses may nest, and the outermost is the one that the program feels. */
  PauseStart,
  PauseEnd,
  /** `(activity)`: what the pause does from here on. */
  Activity,
  /** `(isMinor)`: the pause completes a collection. When the outermost ends, the host may walk the heap. */
  Collected,
  /** `(number, label, its length)`: a thread runs from here on. */
  ThreadRuns,
  /** `(number, status, capability)`: it has stopped. */
  ThreadStops,
  /** `(word)`: what was allocated since the last sample is put down to the code that the embedder finds from this. */
  Sample,
  /** `(address)`: where the counts of allocation sites are. */
  SiteCounts,
  /** The program asks for a snapshot. */
  SnapshotWanted,

  // Answers to `recordSizes`.
  /** `(heap, in objects, live at the last collection)`, in bytes. */
  Sizes,
  /** `(low, high)`: the bytes that were ever allocated. */
  Allocated,

  /** `(start, bytes, bytes in objects)`: an answer to `recordGroups`. */
  Group,

  // Answers to `recordObject`.
  /** `(roots)`: the references that follow are of this set. */
  Roots,
  /** `(bytes, name, kind)`: the references that follow are this object's. */
  Object,
  /** `(file, line)`: where that object was allocated. */
  Place,
  /** `(name)`: the references that follow are in a frame of this code, or are this static object's. */
  Owner,
  /** `(object, slot, flags)` */
  Reference,
  /** `(key)`: the references that follow hold only while something else keeps this object alive; 0 ends that. */
  While,
}

/** The first four have the numbers of the incremental collector's phases. */
export enum Activity {
  Unmark = 1,
  Roots,
  Mark,
  Sweep,
  Weak,
  Evacuate,
  CopyYoung,
}

export enum Roots {
  Static,
  Stack,
  Uncollectable,
  Finalizers,
  Toggles,
  Cafs,
  Threads,
  StablePointers,
  WeakPointers,
  Handles,
}

// The flags of a reference.
/** Nothing says that the word is a pointer. */
export const CONSERVATIVE_REFERENCE = 1;
export const INTERIOR_REFERENCE = 2;

/** Site 0 is unknown. Each has a count of objects and one of bytes, of 64 bits. */
export const MOST_SITES = 0x10000;
export const SITE_BYTES = 16;
