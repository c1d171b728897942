// Wasm cannot look at its own stack. In a program that allocates with GC_DEBUG, each function that may allocate
// puts its name in its spill frame, and the names lie in a passive data segment until a report prints them.

import { i32, instruction, localGet, localTee, plain } from '../wasm/instructions.js';
import type { DataSegment, Func, Module } from '../wasm/module.js';
import { Op } from '../wasm/opcodes.js';
import type { Core } from './core.js';
import { coreImport, define } from './supply.js';

/** A name's number is its offset in the segment, and then this many bits of length. */
const LENGTH_BITS = 8;
const LONGEST = 2 ** LENGTH_BITS - 1;
const MOST_BYTES = 2 ** (32 - LENGTH_BITS);

/** Returns what gives the number for each of `own` functions, if the program reaches the code that records them. */
export function supplyFunctionNames(
  module: Module,
  core: Core,
  own: readonly Func[],
): (func: Func) => number | undefined {
  const [copy, marker] = ['copyFunctionName', 'wantCallStacks'].map((name) => coreImport(core, name) as Func);
  const isWanted = module.functions.includes(marker);
  define(marker, []);
  if (!isWanted) {
    define(copy, [i32(0)]);
    return () => undefined;
  }
  const numbers = new Map<Func, number>();
  const bytes: number[] = [];
  for (const [index, func] of own.entries()) {
    const name = new TextEncoder().encode(func.name ?? `function ${index}`).subarray(0, LONGEST);
    if (bytes.length + name.length >= MOST_BYTES) break;
    numbers.set(func, (bytes.length << LENGTH_BITS) | name.length);
    bytes.push(...name);
  }
  const segment: DataSegment = { offset: undefined, bytes: Uint8Array.from(bytes) };
  define(copy, [
    ...[localGet(0), localGet(1), i32(LENGTH_BITS), ...plain(Op.i32ShrU)],
    ...[localGet(1), i32(LONGEST), ...plain(Op.i32And), localTee(1)],
    ...[instruction(Op.memoryInit, module.data.push(segment) - 1), localGet(1)],
  ]);
  return (func) => numbers.get(func);
}
