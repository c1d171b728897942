import { ORIGIN } from './linked';

/** What a program may set or watch. C programs write most of these directly, as variables. */
@unmanaged
export class Settings {
  /** Collections so far. */
  collections: u32;
  /** No collection starts while this is not zero. */
  disabled: i32;
  /** The heap's spare room is the cost of a collection divided by this. */
  freeSpaceDivisor: u32;
  /** Collect before growing, however little was allocated. */
  dontExpand: i32;
  /** Further collections to try before an allocation fails. */
  maxRetries: u32;
  /** Whether a pointer into the middle of an object keeps it alive. It always does from the stack. */
  interiorPointers: i32;
  /** Bytes in uncollectable objects. */
  uncollectableBytes: usize;
  /** Every word that may point into the heap lies between these two. */
  leastAddress: usize;
  greatestAddress: usize;

  // The rest means something only to the C interface.
  findLeak: i32;
  finalizeOnDemand: i32;
  javaFinalization: i32;
  useEntireHeap: i32;
  fullFrequency: i32;
  noDynamicLibraries: i32;
  dontPrecollect: i32;
  timeLimit: u32;
  stackBottom: usize;
  outOfMemory: u32;
  onHeapResize: u32;
  finalizerNotifier: u32;
  sameObjectPrinter: u32;
  displacementPrinter: u32;
  visiblePrinter: u32;
  debugHeaderBytes: usize;
  gcjKind: i32;
  gcjDebugKind: i32;
  /** With `timeLimit`, which is in milliseconds, the incremental collector's pause target. */
  timeLimitNanoseconds: u32;
  /** Threads that do nothing but mark. */
  markerThreads: u32;
  /** The first of the ranges that libc holds. Only shims/gclibc writes it. */
  holds: usize;
  /** The link pass sets it when malloc is redirected. Only shims/gclibc reads it. */
  mallocIsCollected: i32;
}

export const settings = changetype<Settings>(ORIGIN);

settings.freeSpaceDivisor = 3;
settings.interiorPointers = 1;
