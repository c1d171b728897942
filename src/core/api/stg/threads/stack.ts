// A thread's stack is a list of chunks, which are old objects. Frames are pushed towards lower addresses.
//
//   | header | below | top | end | ... room ... | frame | frame |
//                                               ^ top           ^ end

import { copyBytes } from '../../../system/bulk';
import { capability } from '../capability';
import { allocateOld } from '../heap/old';
import { noteWrite } from '../heap/remembered';
import { headerOf, Type } from '../objects';
import { Thread } from './thread';

/** A new chunk has as much spare room as the stack already has, between these bounds. */
const LEAST_ROOM: usize = 96;
const MOST_ROOM: usize = 4096;

export const UPDATE_FRAME_BYTES: usize = 8;
export const CALL_FRAME_BYTES: usize = 16;

@unmanaged
export class Chunk {
  header: usize;
  below: Chunk | null;
  top: usize;
  end: usize;

  @inline get start(): usize {
    return changetype<usize>(this) + offsetof<Chunk>();
  }

  @inline get capacity(): usize {
    return this.end - this.start;
  }
}

export function allocateChunk(capacity: usize): Chunk {
  const chunk = changetype<Chunk>(allocateOld(Type.Stack, offsetof<Chunk>() + capacity));
  chunk.below = null;
  chunk.end = chunk.start + capacity;
  chunk.top = chunk.end;
  return chunk;
}

/** Removes the top chunk, with whatever frames it has. A thread that has ended has no stack. */
export function popChunk(thread: Thread): void {
  const chunk = thread.stack;
  thread.stack = changetype<Chunk>(chunk.below);
  thread.stackBytes -= chunk.capacity;
  chunk.below = null;
  chunk.top = chunk.end;
  capability.spareChunk = changetype<usize>(chunk);
}

function pushChunk(thread: Thread, bytes: usize): Chunk {
  const capacity = bytes + min(max(thread.stackBytes, LEAST_ROOM), MOST_ROOM);
  let chunk = changetype<Chunk | null>(capability.spareChunk);
  // A thread that needs little must not sit on a large chunk.
  if (chunk && chunk.capacity >= bytes && chunk.capacity <= 2 * capacity) capability.spareChunk = 0;
  else chunk = allocateChunk(capacity);
  const current = changetype<Chunk | null>(thread.stack);
  if (current && current.top === current.end) popChunk(thread);
  chunk.below = thread.stack;
  thread.stack = chunk;
  thread.stackBytes += chunk.capacity;
  return chunk;
}

/** Makes room for frames, which the caller writes at once. @inline */
export function pushRoom(thread: Thread, bytes: usize): usize {
  let chunk = thread.stack;
  if (!changetype<usize>(chunk) || bytes > chunk.top - chunk.start) chunk = pushChunk(thread, bytes);
  noteWrite(changetype<usize>(chunk));
  chunk.top -= bytes;
  return chunk.top;
}

/** @inline */
export function pushFrames(thread: Thread, frames: usize, bytes: usize): void {
  if (bytes) copyBytes(pushRoom(thread, bytes), frames, bytes);
}

export function pushCall(thread: Thread, closure: usize, first: usize, second: usize): void {
  const frame = pushRoom(thread, CALL_FRAME_BYTES);
  store<usize>(frame, headerOf(Type.CallFrame));
  store<usize>(frame, closure, 4);
  store<usize>(frame, first, 8);
  store<usize>(frame, second, 12);
}

/** The top frame, or 0 when there is none. @inline */
export function topFrame(thread: Thread): usize {
  for (let chunk = thread.stack; changetype<usize>(chunk); chunk = thread.stack) {
    if (chunk.top < chunk.end) return chunk.top;
    popChunk(thread);
  }
  return 0;
}

/** Drops the frames above one that lies in `chunk`. */
export function dropFrames(thread: Thread, chunk: Chunk, frame: usize): void {
  while (thread.stack !== chunk) popChunk(thread);
  chunk.top = frame;
}

/** The same, but it returns them, as a list of chunks. */
export function cutFrames(thread: Thread, chunk: Chunk, frame: usize): Chunk {
  const bytes = frame - chunk.top;
  const last = allocateChunk(bytes);
  last.top = last.start;
  copyBytes(last.top, chunk.top, bytes);
  noteWrite(changetype<usize>(last));
  const first = thread.stack === chunk ? last : thread.stack;
  while (thread.stack !== chunk) {
    const above = thread.stack;
    thread.stack = changetype<Chunk>(above.below);
    thread.stackBytes -= above.capacity;
    if (thread.stack === chunk) above.below = last;
  }
  chunk.top = frame;
  return first;
}

/** Puts what `cutFrames` returned on top of a stack. */
export function spliceFrames(thread: Thread, first: Chunk): void {
  let last = first;
  for (; last.below; last = <Chunk>last.below) thread.stackBytes += last.capacity;
  thread.stackBytes += last.capacity;
  last.below = thread.stack;
  thread.stack = first;
}
