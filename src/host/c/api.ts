// What users of `loadC` see.

import type { LoadOptions } from '../api.js';

export interface CLoadOptions extends Omit<LoadOptions, 'imports'> {
  /** The functions that the program imports, by name. Each must return at once. */
  // biome-ignore lint/suspicious/noExplicitAny: only the module knows the types of the arguments.
  imports?: Record<string, (...args: any[]) => unknown>;
}

/** A string or a `Uint8Array` is copied into a new pointer-free object, with a zero byte after it. */
export type CArgument = number | bigint | boolean | null | string | Uint8Array | CHandle;

/** Gives a number, a bigint for a 64-bit integer, or `undefined`. */
// biome-ignore lint/suspicious/noExplicitAny: only the module knows the type of the result.
export type CFunction = (...args: CArgument[]) => any;

/** Keeps an object alive, and where it is. */
export interface CHandle {
  /** The address that was held. Reading it throws once the handle has been released. */
  readonly address: number;
  release(): void;
}

/** A group of blocks of the heap. One that is free has nothing `used`. */
export interface BlockGroup {
  address: number;
  bytes: number;
  /** The bytes in objects, among them garbage that has not been collected. */
  used: number;
}

export interface CInstance {
  readonly exports: Readonly<Record<string, CFunction>>;
  /** What addresses point into. Its `buffer` changes when it grows, which any call may make it do. */
  readonly memory: WebAssembly.Memory;
  /** Runs `main` to its end, and returns the exit status. */
  main(): number;
  /** Holds the object that an address points into. Do so before the next call, which may collect. */
  hold(address: number): CHandle;
  /** Reads UTF-8 up to a zero byte. */
  readString(at: number | CHandle): string;
  /** Collects the whole heap. */
  collect(): void;
  /** The heap, in order of address. */
  blocks(): BlockGroup[];
  /** What is alive now, as the pieces of a `.heapsnapshot` file. */
  snapshot(): Iterable<Uint8Array<ArrayBuffer>>;
  /** Ends the program, and lets go of its memory. */
  shutDown(): void;
}
