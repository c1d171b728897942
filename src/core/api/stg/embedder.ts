// What the core asks of the STG runtime. The build binds `#embedder` to this file.

import { Block } from '../../blocks/block';
import { Event } from '../../collectors/events';
import { scanObject } from './heap/major';

export { markRoots } from './heap/major';

export const PACES_FOR_C: bool = false;

/** Every frame is on a thread's stack by the time of a collection. */
export function markStackRoots(): void {}

/** @inline */
export function traceDescribed(object: usize, _description: u32): void {
  scanObject(object);
}

export function tracePart(_group: Block, _from: usize, _to: usize): bool {
  return false;
}

/** @inline */
export function ownDescription(_object: usize, description: u32): u32 {
  return description;
}

/** @inline */
export function allocated(object: usize): usize {
  return object;
}

export function wantsToStop(): bool {
  return false;
}

export function start(): void {}
export function chooseInspector(): void {}
export function notify(_event: Event): void {}
export function afterCollection(): void {}
export function heapGrew(): void {}
