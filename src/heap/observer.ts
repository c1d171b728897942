// How `ecru run` comes to see the heaps of a script: see src/inspect/preload.ts.

import type { Listener, Subject } from '../inspect/subjects/subject.js';
import type { HeapOptions } from './options.js';

/** The script may have its own copy of ecru, so the two meet at a global. Its name changes when this interface does. */
export const OBSERVER = Symbol.for('ecru.observer.1');

export interface HeapObserver {
  /** These take the place of the script's own. */
  options: HeapOptions;
  /** Returns what is to take the heap's records, if it is to be recorded. */
  attach(heap: Subject): Listener | undefined;
  /** Called in its place for a shared heap, which keeps no records. */
  noteShared?(): void;
}

export function currentObserver(): HeapObserver | undefined {
  return (globalThis as { [OBSERVER]?: HeapObserver })[OBSERVER];
}
