// The exports of a typed core. src/heap/core.ts gives their types.

import { ORIGIN, STATE_BYTES } from '../../linked';
import { emptyBlob } from './blobs';

export { recordGroups, recordSizes } from '../../recording/census';
export { startRecording } from '../../recording/recorder';
export { insertElements, newArray, removeElements } from './arrays';
export { checksum } from './checksum';
export {
  beginLoading,
  beginVerifying,
  collectAll,
  endLoading,
  objectBytes,
  readStatistics,
  setPaused,
  startHeap,
  storeReference,
} from './control';
export { beginDecoding, decodeRoot, endDecoding } from './image/decode';
export { newBlob, newStruct } from './kinds';
export { reserveScratch } from './memory';
export { growPins, pinsOf, rootDirectory, setRootDirectory } from './roots';
export { clearTable, deleteEntry, insertEntry, newTable } from './tables/changes';
export { compactSome } from './tables/compaction';
export { findEntry, nextEntry } from './tables/table';
export { checkArray, checkTable } from './verify';
export { newWeak, weakKeyOf } from './weak';

export function theEmptyBlob(): usize {
  return emptyBlob;
}

// For the build.
export { updateSlot } from '../../collectors/generational/update';
export { drainBitmaps } from '../../tracing/batches';
export { markAndWake, settleEphemerons } from '../../weak/ephemerons';
export { extendAhead } from './memory';
export { onBroken } from './weak';
export const origin = ORIGIN;
export const stateBytes = STATE_BYTES;
