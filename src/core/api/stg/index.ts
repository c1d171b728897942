// The runtime for STG. Compiled code, the prelude and the host call these by name.

export { capability } from '#capabilities';
export { recordGroups } from '../../recording/census';
export { startRecording } from '../../recording/recorder';
export { copyBytes, fillBytes } from '../../system/bulk';
export { offerStack } from './capability';
export {
  argumentByte,
  argumentCount,
  exitProgram,
  flushOutput,
  getchar,
  putchar,
  putError,
  stop,
  stopWith,
} from './console';
export * from './heap/arrays';
export { settleReferences } from './heap/major';
export { rememberUpdate, soil } from './heap/remembered';
export { makeStableName } from './heap/stable-names';
export { freeStablePointer, isStablePointer, makeStablePointer, readStablePointer } from './heap/stable-pointers';
export { revertCafs } from './heap/statics';
export { finalizeWeak, makeWeak } from './heap/weak';
export * from './host';
export * from './layout';
export * from './math';
export { extendHeap } from './memory';
export { sample } from './profile';
export { recordObject, recordSizes, wantSnapshot } from './recording';
export { runProgram } from './start';
export { requestRaise, setMask, takeException, throwTo } from './threads/exceptions';
export { putMVar, readMVar, takeMVar, tryPutMVar, tryTakeMVar } from './threads/mvars';
export {
  countCapabilities,
  forkThread,
  forkThreadOn,
  isThreadBound,
  isThreadPinned,
  labelThread,
  requestCollection,
  requestYield,
  threadCapability,
  threadNumber,
  threadStatus,
} from './threads/primops';
export { currentTime as nanoseconds, delay } from './threads/sleepers';
export {
  abandonTransaction,
  abortNested,
  beginNested,
  beginTransaction,
  commitTransaction,
  endNested,
  nestedStart,
  readTVar,
  requestRetry,
  writeTVar,
} from './threads/stm';
export { afterForeignCall, reportBits, reportObject, suspendCall } from './threads/tasks';
