// What compiled code and the runtime share.
//
// Compiled functions call each other on the host's stack, with their pointers in locals. To collect, to switch threads
// or to raise an exception, they unwind: each writes its frame and returns. The scheduler moves those frames to the
// thread's own stack, does what was asked, and resumes them one by one.

import { Thread } from './threads/thread';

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

@unmanaged
export class Capability {
  /** Allocation goes down from here. Compiled code keeps it in a local, and writes it back to call the runtime. */
  heapPointer: usize;
  /** The end of the frames that have been unwound, the innermost first. */
  unwoundEnd: usize;
  request: Request;
  /** No collection comes between its being set and its use. */
  argument: usize;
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
}

export const capability = changetype<Capability>(memory.data(offsetof<Capability>()));

/** Every host gives a thread twice as much. */
const USUAL_ROOM: usize = 240 << 10;
export const MOST_ROOM: usize = 2 << 20;

capability.room = USUAL_ROOM;

/** A host with a deep stack may say so before the program starts. Deep recursion then unwinds less often. */
export function offerStack(bytes: usize): void {
  capability.room = min(max(bytes >> 3, USUAL_ROOM), MOST_ROOM);
}

/** Says what the scheduler is to do once the caller has unwound. Returns the null pointer that tells it to. @inline */
export function ask(request: Request, argument: usize = 0): usize {
  capability.request = request;
  capability.argument = argument;
  return 0;
}
