// A shared memory has its full size from the start, because engines tell other threads of a growth only some time
// later. A thread needs its record before it can take a lock, so records lie outside the heap: in the first megablock,
// where their addresses are small integers to JavaScript, and then at the end.
//
//   | state | records | heap ->          <- more records |

import { MEGABLOCK_BYTES } from '../../../blocks/block';
import { INITIAL_PAGES } from '../layout';
import { MEMBER_BYTES } from './member';

/** The heap leaves this much, so that threads can still attach when it is full. */
const MARGIN = <u64>MEGABLOCK_BYTES;

/** The bytes that each has taken. */
const forHeap = memory.data(8, 8);
const forMembers = memory.data(8, 8);

/** @inline */
function heapEnd(): u64 {
  return <u64>MEGABLOCK_BYTES + atomic.load<u64>(forHeap);
}

/** @inline */
function memoryEnd(): u64 {
  return (<u64>memory.size()) << 16;
}

/** The `extendMemory` of linked.ts. */
export function extendWithin(bytes: usize): usize {
  const end = heapEnd();
  if (end + bytes + MARGIN + atomic.load<u64>(forMembers) > memoryEnd()) return usize.MAX_VALUE;
  atomic.add<u64>(forHeap, bytes);
  return <usize>end;
}

/** Zeroed memory for a record, or 0. */
export function takeRecord(): usize {
  const start = ((<u64>INITIAL_PAGES) << 16) + atomic.add<u64>(forMembers, MEMBER_BYTES);
  if (start < <u64>MEGABLOCK_BYTES) return <usize>start;
  const taken = start - MEGABLOCK_BYTES + MEMBER_BYTES;
  return heapEnd() + taken > memoryEnd() ? 0 : <usize>(memoryEnd() - taken);
}
