// Takes frames off a paused thread's stack, down to one that handles an exception or a retry.

import { enterClosure } from '../closures';
import { infoOf, TOKEN, Type } from '../objects';
import { Chunk, dropFrames, popChunk, pushCall, UPDATE_FRAME_BYTES } from './stack';
import { endTransaction, isValid } from './stm';
import { Thread } from './thread';
import { freeze, updateWithException } from './updates';

export enum Cause {
  /** Each thunk on the way would raise it again. For every other cause, thunks are frozen. */
  Exception,
  AsynchronousException,
  Retry,
  /** Another thread has changed what the transaction read. */
  Conflict,
}

/** @inline */
function handles(type: Type, cause: Cause): bool {
  if (type === Type.CatchFrame) return cause <= Cause.AsynchronousException;
  if (type === Type.CatchStmFrame) return cause === Cause.Exception;
  if (type === Type.CatchRetryFrame) return cause === Cause.Retry;
  return type === Type.AtomicallyFrame && cause >= Cause.Retry;
}

/** @inline */
function cutBackTo(thread: Thread, chunk: Chunk, frame: usize): void {
  dropFrames(thread, chunk, frame);
  thread.value = 0;
}

/** Leaves the handling frame on top, to be resumed with null, and returns its type; or else empties the stack. */
export function unwind(thread: Thread, cause: Cause, exception: usize): Type {
  let chunk = thread.stack;
  let frame: usize = changetype<usize>(chunk) ? chunk.top : 0;
  while (frame) {
    if (frame === chunk.end) {
      chunk = changetype<Chunk>(chunk.below);
      frame = changetype<usize>(chunk) ? chunk.top : 0;
      continue;
    }
    const type = <Type>infoOf(frame).type;
    if (handles(type, cause)) {
      cutBackTo(thread, chunk, frame);
      return type;
    }
    if (type === Type.AtomicallyFrame) {
      // If a thunk below is resumed, the transaction starts again.
      cutBackTo(thread, chunk, frame);
      // What a transaction raises after it has seen half of another's commit does not count.
      if (cause === Cause.Exception && !isValid(thread)) return type;
      endTransaction(thread);
    } else if (type === Type.UpdateFrame) {
      const thunk = load<usize>(frame, 4);
      if (cause === Cause.Exception) {
        dropFrames(thread, chunk, frame + UPDATE_FRAME_BYTES);
        updateWithException(thunk, exception);
      } else {
        freeze(thread, chunk, frame);
        pushCall(thread, enterClosure, thunk, TOKEN);
      }
      chunk = thread.stack;
      frame = chunk.top;
      continue;
    }
    frame += infoOf(frame).bytes;
  }
  while (changetype<usize>(thread.stack)) popChunk(thread);
  thread.value = 0;
  return Type.Frame;
}
