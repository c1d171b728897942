// What compiled code and the runtime share.
//
// Compiled functions call each other on the host's stack, with their pointers in locals. To collect, to switch threads
// or to raise an exception, they unwind: each writes its frame and returns. The scheduler moves those frames to the
// thread's own stack, does what was asked, and resumes them one by one.

import { capability } from '#capabilities';
import { Mutator } from '../../threads/mutator';
import { Thread } from './threads/thread';

export { capability };

/** Why compiled code unwinds. */
export enum Request {
  /** The nursery or the host's stack is used up. */
  Room,
  Yield,
  /** The thread has joined a queue. */
  Block,
  /** It entered `argument`, a thunk that has no code. */
  Enter,
  /** `argument` is the exception. */
  Raise,
  RaiseAsynchronously,
  Retry,
  /** A function of the runtime needs `wanted` bytes. */
  Allocate,
  CollectYoung,
  CollectAll,
}

/** All that one core needs to run threads. */
@unmanaged
export class Capability extends Mutator {
  /** Allocation goes down from here. Compiled code keeps it in a local, and writes it back to call the runtime. */
  heapPointer: usize;
  /** Where allocation began in its nursery, and where it must end. */
  nurseryTop: usize;
  floor: usize;
  /** With several capabilities, compiled code reads this for the floor, and others may raise it. */
  limit: usize;
  /** The end of the frames that have been unwound, the innermost first. */
  unwoundEnd: usize;
  request: Request;
  /** No collection comes between its being set and its use. */
  argument: usize;
  /** What it needs of its next nursery. */
  wanted: usize;
  /** Set when `enterFrame` did not run to its end. */
  hasUnwound: u32;
  /** How much of the host's stack compiled code uses before it unwinds. */
  room: usize;
  /** The thread that is running. */
  thread: Thread;
  /** In a profiled build: the cost centre of the caller, and the calls left until the clock is next read. */
  costCentre: usize;
  untilSample: u32;
  /** The queue of its threads that can run, but for the one that does. */
  runnable: usize;
  turnEnd: u64;
  isHostDue: bool;
  /** The last stack chunk that it emptied, for a stack that goes up and down across its edge. It is no root. */
  spareChunk: usize;
  /** The three words of its remembered set, a `Vector`. */
  rememberedStart: usize;
  rememberedLength: u32;
  rememberedCapacity: u32;
  /** The rest is for a capability among several. Its sparks are a ring, and it waits for `signal` to change. */
  sparkStart: u32;
  sparkEnd: u32;
  signal: u32;
  number: u8;
  isIdle: bool;
}

/** Every host gives a thread twice as much. */
const USUAL_ROOM: usize = 240 << 10;
export const MOST_ROOM: usize = 2 << 20;

export let hostRoom = USUAL_ROOM;

/** A host with a deep stack may say so before the program starts. Deep recursion then unwinds less often. */
export function offerStack(bytes: usize): void {
  hostRoom = min(max(bytes >> 3, USUAL_ROOM), MOST_ROOM);
}

/** Says what the scheduler is to do once the caller has unwound. Returns the null pointer that tells it to. @inline */
export function ask(request: Request, argument: usize = 0): usize {
  capability.request = request;
  capability.argument = argument;
  return 0;
}
