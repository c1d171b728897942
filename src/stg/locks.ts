// With several capabilities, a call to the runtime takes its lock, unless the function is known to need none.

import type { Core } from '../link/core.js';
import { RECORDING_EXPORTS } from '../link/recording.js';
import { call, localGet } from '../wasm/instructions.js';
import { addFunction } from '../wasm/module.js';

const ARITHMETIC = /Double$|^(wideQuotient|decoded|(reverse|deposit|extract)Bits)/;

/** These touch only their arguments, their capability and its thread, or take the lock when they need it. */
const NEED_NO_LOCK = new Set([
  ...['copyBytes', 'fillBytes', 'compareBytes', 'newArray', 'cloneArray', 'copyArray'],
  ...['newByteArray', 'resizeByteArray', 'rememberUpdate', 'soil'],
  ...['requestYield', 'requestRaise', 'requestRetry', 'requestCollection', 'takeException', 'countCapabilities'],
  ...['beginTransaction', 'readTVar', 'writeTVar', 'beginNested', 'nestedStart', 'endNested', 'abortNested'],
  ...['initialize', 'enterRuntime', 'leaveRuntime', 'work', 'findDeadlocks', 'neverSleep', 'noteFailure', 'moveToHost'],
  ...['runProgram', 'startWorker', 'offerStack', 'extendHeap', 'lockRuntime', 'unlockRuntime'],
  // A host calls these while the capability that it has heard from waits, with the lock.
  ...RECORDING_EXPORTS,
]);

export function lockExports(core: Core): void {
  const [lock, unlock] = ['lockRuntime', 'unlockRuntime'].map((name) => call(core.function(name)));
  for (const entry of core.module.exports) {
    if (entry.kind !== 'function' || NEED_NO_LOCK.has(entry.name) || ARITHMETIC.test(entry.name)) continue;
    const { type } = entry.func;
    const body = [lock, ...type.params.map((_, index) => localGet(index)), call(entry.func), unlock];
    entry.func = addFunction(core.module, `locked/${entry.name}`, type, body);
  }
}
