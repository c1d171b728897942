// What the runtime for several capabilities exports besides.

import { NO_INPUT_YET } from './capabilities/reader';
import { CAPABILITY_BYTES } from './capabilities/sparks';

export * from './capabilities/hosting';
export { lockRuntime, unlockRuntime } from './capabilities/lock';
export { addSpark, sparkCount } from './capabilities/sparks';
export { startWorker } from './capabilities/workers';

export const capabilityBytes = CAPABILITY_BYTES;
export const noInputYet = <i32>NO_INPUT_YET;

/** The word that says whether the memory has been given its data. */
export const isInitialized = memory.data(4);
