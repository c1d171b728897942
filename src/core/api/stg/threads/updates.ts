// Thunks under evaluation. One that is evaluated with no pause in between updates itself, and nothing here sees it.
// The others get an update frame and become black holes when their thread is paused.

import { copyBytes } from '../../../system/bulk';
import { areaOf } from '../capabilities/all';
import { capability } from '../capability';
import { allocateOld } from '../heap/old';
import { noteUpdate } from '../heap/remembered';
import { headerOf, infoOf, redirect, replace, TAG_MASK, Type } from '../objects';
import { unwoundStart } from '../program';
import { Chunk, cutFrames, pushFrames, pushRoom, spliceFrames, topFrame, UPDATE_FRAME_BYTES } from './stack';
import { Thread, wakeAll } from './thread';

export const FROZEN_POINTERS: usize = 2;

/** The frames that were above a thunk's update frame, and what the top one was to be resumed with. */
@unmanaged
export class FrozenStack {
  header: usize;
  frames: Chunk;
  value: usize;
  unused: u32;
  word: u64;
}

/** @inline */
export function waitersOf(blackHole: usize): usize {
  return blackHole + 4;
}

/** @inline */
function makeBlackHole(thunk: usize): void {
  store<usize>(thunk, headerOf(Type.BlackHole));
  store<usize>(waitersOf(thunk), 0);
}

/** Under lazy black-holing, a thunk that needs its own value is entered again and again until the next pause. @inline */
function isClaimed(thunk: usize): bool {
  const header = load<usize>(thunk);
  return (header & TAG_MASK) !== 0 || header === headerOf(Type.BlackHole) || header === headerOf(Type.Indirection);
}

/** Of two thunks whose update frames are adjacent, one can stand for the other. @inline */
function squeeze(dropped: usize, kept: usize): void {
  redirect(dropped, kept);
  noteUpdate(dropped, kept);
}

/** Moves the frames that have been unwound to a thread's stack. */
export function pause(thread: Thread): void {
  const end = capability.unwoundEnd;
  const start = areaOf(capability, unwoundStart);
  capability.unwoundEnd = start;
  let kept = start;
  // The thunk of the last frame that was kept, if that is an update frame.
  let inner: usize = 0;
  for (let frame = start; frame < end; ) {
    const bytes = infoOf(frame).bytes;
    let isKept = true;
    if (load<usize>(frame) !== headerOf(Type.UpdateFrame)) {
      inner = 0;
    } else {
      const thunk = load<usize>(frame, 4);
      if (isClaimed(thunk)) {
        isKept = false;
      } else if (inner) {
        squeeze(thunk, inner);
        isKept = false;
      } else {
        makeBlackHole(thunk);
        inner = thunk;
      }
    }
    if (isKept && kept !== frame) copyBytes(kept, frame, bytes);
    if (isKept) kept += bytes;
    frame += bytes;
  }
  const top = inner ? topFrame(thread) : 0;
  if (top && load<usize>(top) === headerOf(Type.UpdateFrame)) {
    squeeze(inner, load<usize>(top, 4));
    kept -= UPDATE_FRAME_BYTES;
  }
  pushFrames(thread, start, kept - start);
}

/** Wakes the threads that wait for a black hole, and makes it stand for something else. @inline */
export function update(blackHole: usize, target: usize): void {
  if (load<usize>(waitersOf(blackHole))) wakeAll(waitersOf(blackHole), 0);
  redirect(blackHole, target);
  noteUpdate(blackHole, target);
}

/** Whoever enters the thunk from now on raises the same exception. */
export function updateWithException(blackHole: usize, exception: usize): void {
  wakeAll(waitersOf(blackHole), 0);
  replace(blackHole, headerOf(Type.Raise), exception);
  noteUpdate(blackHole, exception);
}

/** Moves the frames above an update frame into its thunk, so that whoever enters that goes on from there. */
export function freeze(thread: Thread, chunk: Chunk, frame: usize): void {
  const frames = cutFrames(thread, chunk, frame);
  const frozen = changetype<FrozenStack>(allocateOld(Type.FrozenStack, offsetof<FrozenStack>()));
  frozen.frames = frames;
  frozen.value = thread.value;
  frozen.word = thread.word;
  thread.value = 0;
  noteUpdate(changetype<usize>(frozen), frozen.value);
  update(load<usize>(frame, 4), changetype<usize>(frozen));
  chunk.top += UPDATE_FRAME_BYTES;
}

export function thaw(thread: Thread, frozen: FrozenStack): void {
  const frame = pushRoom(thread, UPDATE_FRAME_BYTES);
  store<usize>(frame, headerOf(Type.UpdateFrame));
  store<FrozenStack>(frame, frozen, 4);
  spliceFrames(thread, frozen.frames);
  thread.setValue(frozen.value);
  thread.word = frozen.word;
  makeBlackHole(changetype<usize>(frozen));
}
