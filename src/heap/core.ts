// The interface of a typed core: see src/core/api/typed for each function's contract.

import type { KeyForm, Pins } from '../core/api/typed/layout.js';
import type { RecordingCore } from '../inspect/subjects/subject.js';
import { BINARIES } from './binaries.js';
import type { Collector } from './options.js';

/** Wasm's results are signed, so an address past 2 GiB is negative until `>>> 0` mends it. */
export type Signed = number;

/** Wasm's booleans are 0 and 1. */
export type Flag = number;

export interface Core extends RecordingCore {
  startHeap(mostBlocks: number, stress: number, pauseMicroseconds: number, seed: number): Flag;
  collectAll(): void;
  setPaused(isPaused: boolean): void;
  readStatistics(): number;
  reserveScratch(bytes: number): Signed;
  checksum(start: number, bytes: number, seed: bigint): bigint;

  pinsOf(list: Pins): number;
  growPins(list: Pins): Flag;
  rootDirectory(): Signed;
  setRootDirectory(table: number): void;

  storeReference(slot: number, reference: number): void;
  newStruct(bytes: number, references: number, header: number): Signed;
  newBlob(bytes: number): Signed;
  theEmptyBlob(): number;
  newWeak(key: number, value: number, owner: number, scalarBytes: number): Signed;
  weakKeyOf(object: number): number;

  newArray(): Signed;
  insertElements(array: number, shape: number, index: number, count: number, incoming: number): Flag;
  removeElements(array: number, shape: number, index: number, count: number): void;

  newTable(shape: number, keyForm: KeyForm): Signed;
  findEntry(table: number, key: number): Signed;
  insertEntry(table: number, key: number, incoming: number): Signed;
  deleteEntry(table: number, key: number): Flag;
  clearTable(table: number): void;
  nextEntry(table: number, index: number): number;
  compactSome(table: number): number;

  beginLoading(): void;
  beginDecoding(buffer: number, bytes: number): void;
  decodeRoot(plan: number): Signed;
  endDecoding(): void;
  endLoading(): void;

  beginVerifying(): void;
  objectBytes(address: number): Signed;
  checkArray(array: number, shape: number): number;
  checkTable(table: number, shape: number): number;
}

export function fromBase64(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

const modules = new Map<Collector, Promise<WebAssembly.Module>>();

/** Compiles a collector's core, once for all heaps. */
export function coreModule(collector: Collector): Promise<WebAssembly.Module> {
  let module = modules.get(collector);
  if (!module) {
    module = WebAssembly.compile(fromBase64(BINARIES[collector]));
    modules.set(collector, module);
  }
  return module;
}
