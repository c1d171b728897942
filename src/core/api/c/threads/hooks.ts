// What the handshake asks of the C interface. The build binds `#mutators` to this file.

import { Mutator } from '../../../threads/mutator';
import { spillTop, stackPointer } from '../program';
import { saveGlobals } from './program';

/** A function `() => void`. It runs the program's code, so the link pass must not take it for part of the collector. */
export const whileWaiting = memory.data(4);

/** The part of a `Thread` that it fills in when it parks. */
@unmanaged
export class SavedThread extends Mutator {
  stackPointer: usize;
  spillTop: usize;
  globals: usize;
}

export function saveRoots(mutator: Mutator): void {
  const thread = changetype<SavedThread>(mutator);
  thread.stackPointer = stackPointer();
  thread.spillTop = spillTop();
  saveGlobals(thread.globals);
}

/** Every loop polls, so there is nothing to do. */
export function poke(_mutator: Mutator): void {}

export function stillWaiting(_other: Mutator): void {
  call_indirect<void>(load<u32>(whileWaiting));
}
