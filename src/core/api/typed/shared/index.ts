// The exports of a shared heap's core. src/heap/shared/core.ts gives their types.

import { ORIGIN, STATE_BYTES } from '../../../linked';
import { emptyBlob } from '../blobs';
import { events } from './embedder';

export { checksum } from '../checksum';
export { pinsOf, rootDirectory, setRootDirectory } from '../roots';
export { weakKeyOf } from '../weak';
export { fetchElement, putElement, spliceElements, takeElement } from './arrays';
export { join, newMember, rest } from './calls';
export {
  collectAll,
  growPins,
  hasCompany,
  insertElements,
  insertEntry,
  newArray,
  newBlob,
  newStruct,
  newTable,
  newWeak,
  readStatistics,
  reserveScratch,
  setPaused,
  startHeap,
} from './control';
export { keepGuard, releaseGuard } from './guards';
export { lockObject, startOthers, stopOthers, stopOthersBetweenLocks, unlockObject } from './locks';
export { fetchField, forget, keep, publishPins, putField, storeReference, swapField } from './slots';
export { clearTable, compactSome, deleteEntry, fetchNext, fetchValue, findEntry, putValue } from './tables';

export function theEmptyBlob(): usize {
  return emptyBlob;
}

export function theEvents(): usize {
  return events;
}

// For the build.
export { updateSlot } from '../../../collectors/generational/update';
export { drainBitmaps } from '../../../tracing/batches';
export { markAndWake, settleEphemerons } from '../../../weak/ephemerons';
// These are called only while the other threads are stopped.
export { beginLoading, beginVerifying, endLoading, objectBytes } from '../control';
export { beginDecoding, decodeRoot, endDecoding } from '../image/decode';
export { checkArray, checkTable } from '../verify';
export { onBroken } from '../weak';
export { extendWithin } from './memory';
export const origin = ORIGIN;
export const stateBytes = STATE_BYTES;
export const initializedWord = memory.data(4);
