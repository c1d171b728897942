// A linked module, whose core shows its heap one object at a time.

import { Record, type Roots } from '../../core/recording/records.js';
import { InputError } from '../../errors.js';
import { textIn } from '../../host/linked.js';
import { exportName, RECORDING_EXPORTS } from '../../link/recording.js';
import { GraphBuilder } from '../graph/builder.js';
import type { HeapGraph } from '../graph/graph.js';
import type { RecordingCore, Subject } from './subject.js';

interface ModuleCore extends RecordingCore {
  recordObject(address: number, hasTrapped: boolean): number;
}

export abstract class ModuleSubject implements Subject {
  readonly core: ModuleCore;
  readonly memory: WebAssembly.Memory;
  /** The names of its sets of roots, in the order in which the core shows them. */
  protected abstract readonly roots: Map<Roots, string>;
  protected abstract readonly spacingShift: number;
  protected builder!: GraphBuilder;
  /** The set of roots, or else the object, whose references are coming. */
  protected set: Roots | undefined;
  protected object = 0;

  constructor(
    readonly collector: string,
    { exports }: WebAssembly.Instance,
  ) {
    // A program that never allocates has nothing to show.
    const functions = RECORDING_EXPORTS.map((name) => [name, exports[exportName(name)] ?? (() => true)]);
    this.core = Object.fromEntries(functions);
    this.memory = exports.memory as WebAssembly.Memory;
  }

  hear(kind: Record, a: number, _b: number, _c: number): void {
    if (kind !== Record.Roots) return;
    this.set = a;
    this.builder.enterRoots([...this.roots.keys()].indexOf(a));
  }

  walk(hasTrapped: boolean): HeapGraph {
    this.builder = new GraphBuilder([...this.roots.values()], this.spacingShift);
    if (!this.core.recordObject(0, hasTrapped)) throw new InputError('no memory is left to walk the heap');
    this.set = undefined;
    return this.builder.finish((address) => this.expand(address));
  }

  protected expand(address: number): void {
    this.object = address;
    this.core.recordObject(address, false);
  }
}

/** The list that a custom section holds as JSON. It is empty if there is none, or if that is damaged. */
export function listIn<T>(module: WebAssembly.Module, section: string): T[] {
  try {
    const list = JSON.parse(textIn(module, section) ?? '');
    return list.filter(Array.isArray);
  } catch {
    return [];
  }
}

/** In a list in order of address, the last entry that starts at an address or before it. */
export function entryAt<T extends [number, ...unknown[]]>(entries: T[], address: number): T | undefined {
  let [low, high] = [0, entries.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (entries[middle][0] <= address) low = middle + 1;
    else high = middle;
  }
  return entries[low - 1];
}
