// Reading blocks a thread of the host. So that it holds up no capability, a spare one reads, and is started when it is
// first needed. It never touches the heap.

import { wakeAll as wakeSleeping } from '../../../threads/wait';
import { ask, capability, Request } from '../capability';
import { acceptInput, flushOutput, hasInput, readInput, takeByte } from '../console';
import { enqueue } from '../threads/queue';
import { Status, wakeAll } from '../threads/thread';
import { capabilityAt, poke, signal } from './all';
import { READER, spawn } from './workers';

enum Stage {
  Unstarted,
  Resting,
  Reading,
  Done,
}

@unmanaged
class Reader {
  /** It comes first, so that the record's address is the one to wait on. */
  stage: Stage;
  count: usize;
  /** The queue of the threads that wait for input. */
  waiters: usize;
  /** The last read found nothing, and no thread has been told. */
  isAtEnd: bool;
}

export const reader = changetype<Reader>(memory.data(offsetof<Reader>()));

/** What `getchar` gives when its caller must unwind, and call again. */
export const NO_INPUT_YET: i64 = -2;

/** @inline */
function stage(): Stage {
  return atomic.load<i32>(changetype<usize>(reader));
}

/** @inline */
export function readerQueue(): usize {
  return changetype<usize>(reader) + offsetof<Reader>('waiters');
}

export function takeByteOrWait(): i64 {
  if (hasInput()) return takeByte();
  if (reader.isAtEnd) {
    reader.isAtEnd = false;
    return -1;
  }
  const before = stage();
  if (before < Stage.Reading) {
    flushOutput();
    atomic.store<i32>(changetype<usize>(reader), Stage.Reading);
    if (before === Stage.Unstarted) spawn(READER);
    wakeSleeping(changetype<usize>(reader));
  }
  enqueue(readerQueue(), capability.thread);
  capability.thread.status = <u8>Status.OnRead;
  ask(Request.Block);
  return NO_INPUT_YET;
}

/** Wakes the threads that wait, if the read is done. */
export function deliverInput(): void {
  if (stage() !== Stage.Done) return;
  atomic.store<i32>(changetype<usize>(reader), Stage.Resting);
  acceptInput(reader.count);
  reader.isAtEnd = reader.count === 0;
  wakeAll(readerQueue(), 0);
}

export function runReader(): void {
  while (true) {
    for (let seen = stage(); seen !== Stage.Reading; seen = stage())
      atomic.wait<i32>(changetype<usize>(reader), seen, -1);
    reader.count = readInput();
    atomic.store<i32>(changetype<usize>(reader), Stage.Done);
    poke(capabilityAt(0));
    signal(capabilityAt(0));
  }
}
