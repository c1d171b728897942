// What a core with threads exports besides: for the link pass, and for `pointerTo`.

import { ORIGIN, SETTINGS_BYTES } from '../../../linked';
import { stopper } from '../../../threads/safepoint';

export { lockHeap, unlockHeap } from '#threads';
export { areaDistance } from '../../../threads/area';
export { helpMark } from '../../../tracing/parallel';
export * from './lifecycle';
export { runMarker } from './markers';
export { divertOutput } from './output';

export const pollWord = stopper;
export const initializedWord = ORIGIN + SETTINGS_BYTES - 4;
