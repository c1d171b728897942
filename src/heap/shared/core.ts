// The interface of a shared core: see src/core/api/typed/shared for each function's contract. Of the functions that it
// has in common with the other cores, those that give or change rows are only for objects that no other thread can reach.

import { type Attempt, Content, Form } from '../../core/api/typed/layout.js';
import type { Codec } from '../codecs/codec.js';
import { type Core, type Flag, fromBase64, type Signed } from '../core.js';
import type { Collector } from '../options.js';
import { BINARIES } from './binaries.js';

export interface SharedCore extends Core {
  newMember(neverSleeps: boolean): Signed;
  join(registers: number): void;
  rest(): void;
  hasCompany(): Flag;
  theEvents(): number;

  keep(object: number): void;
  forget(): void;
  publishPins(): void;

  fetchField(slot: number, content: number): void;
  putField(slot: number, content: number): void;
  swapField(slot: number, bytes: number): Flag;

  keepGuard(guard: number, isForWriting: boolean): void;
  releaseGuard(): void;

  fetchElement(array: number, shape: number, index: number, content: number): Flag;
  putElement(array: number, shape: number, index: number, content: number, most: number): number;
  takeElement(array: number, shape: number, isLast: boolean, content: number): Flag;
  spliceElements(
    array: number,
    shape: number,
    start: number,
    removed: number,
    count: number,
    values: number,
    step: number,
  ): Flag;

  fetchValue(table: number, key: number, offset: number, weakOffset: number, content: number): Flag;
  putValue(table: number, key: number, offset: number, content: number): Flag;
  fetchNext(table: number, stamp: number, hint: number, offset: number, content: number): Flag;

  lockObject(lock: number): Attempt;
  unlockObject(lock: number): void;
  stopOthers(): void;
  stopOthersBetweenLocks(sleeps: number): Flag;
  startOthers(): void;
}

/** What the core is told of a codec's slots: a `Content`, or a number of bytes. */
export function slotContent(codec: Codec | undefined): number {
  if (!codec) return Content.Nothing;
  if (!codec.isReference) return codec.slotBytes;
  return codec.form === Form.Weak ? Content.Weak : Content.Reference;
}

const modules = new Map<Collector, Promise<WebAssembly.Module>>();

async function compile(collector: Collector): Promise<WebAssembly.Module> {
  const stream = new Blob([fromBase64(BINARIES[collector])]).stream().pipeThrough(new DecompressionStream('gzip'));
  const reader = stream.getReader();
  const parts: BlobPart[] = [];
  for (let part = await reader.read(); !part.done; part = await reader.read()) parts.push(part.value);
  return WebAssembly.compile(await new Blob(parts).arrayBuffer());
}

/** Compiles a collector's core, once for all the heaps that this thread makes. */
export function sharedModule(collector: Collector): Promise<WebAssembly.Module> {
  const module = modules.get(collector) ?? compile(collector);
  modules.set(collector, module);
  return module;
}
