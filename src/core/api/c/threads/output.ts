// Emscripten has the main thread write for the others, which it cannot while it is stopped. So what a collection prints
// on another thread waits until the world has started again.

import { VECTOR_BYTES, Vector } from '../../../blocks/vector';
import { diverter, writeAll } from '../../../system/console';
import { holds } from '../../../threads/lock';
import { heapLock, startWorld, world } from '../../../threads/world';
import { ownThread } from './thread';

@unmanaged
class Word {
  value: u32;
}

/** For each piece: its descriptor, its length, and its bytes in whole words. */
const held = changetype<Vector<Word>>(memory.data(VECTOR_BYTES));

/** It needs the heap lock. */
export function releaseOutput(): void {
  if (world.stops) return;
  for (let index: u32 = 0; index < held.length; index += 2 + ((held.at(index + 1).value + 3) >> 2)) {
    writeAll(held.at(index).value, changetype<usize>(held.at(index + 2)), held.at(index + 1).value);
  }
  held.length = 0;
}

/** See `diverter`. With no memory to hold it, the text is lost. */
export function divertOutput(descriptor: i32, start: usize, length: usize): bool {
  if (!changetype<usize>(ownThread()) || !holds(heapLock)) return false;
  if (!start) while (world.stops) startWorld();
  if (!world.stops || ownThread().isMain) {
    releaseOutput();
    return false;
  }
  const words = <u32>(length + 3) >> 2;
  if (!held.reserve(held.length + 2 + words)) return true;
  held.push().value = descriptor;
  held.push().value = <u32>length;
  memory.copy(changetype<usize>(held.at(held.length)), start, length);
  held.length += words;
  return true;
}

export function holdOutputWhileStopped(): void {
  store<u32>(diverter, pointerTo(divertOutput));
}
