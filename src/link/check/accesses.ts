// Which instructions use memory, and how much of it.

import type { Func, Instruction } from '../../wasm/module.js';
import { Op, opcodeInfo, SIMD } from '../../wasm/opcodes.js';

/** From `i32.load` to `i64.store32`. */
const PLAIN_WIDTHS = [4, 8, 4, 8, 1, 1, 2, 2, 1, 1, 2, 2, 4, 4, 4, 8, 4, 8, 1, 2, 1, 2, 4];

/** From `v128.load` to `v128.store`. */
const VECTOR_WIDTHS = [16, 8, 8, 8, 8, 8, 8, 1, 2, 4, 8, 16];

const V128_LOAD = SIMD | 0;
const V128_LOAD32_ZERO = SIMD | 0x5c;

const RANGES: number[] = [Op.memoryCopy, Op.memoryFill, Op.memoryInit];

/** What `fits_in_page` of shims/simdstring compares with, as `<=` or as `<`. It shows those routines without their names. */
const LAST_CHUNK_IN_PAGE = [65504, 65505];

/** How many bytes a load or a store touches. */
export function widthOf({ op, b: alignment }: Instruction): number {
  if (op < SIMD) return PLAIN_WIDTHS[op - Op.i32Load];
  if (op <= Op.v128Store) return VECTOR_WIDTHS[op - V128_LOAD];
  if (opcodeInfo(op).immediates === 'memory and lane') return 2 ** (op & 3);
  if (op === V128_LOAD32_ZERO || op === V128_LOAD32_ZERO + 1) return 4 << (op & 1);
  // An atomic access must state its natural alignment.
  return 2 ** alignment;
}

/** The instructions of a function that are to be checked. */
export function accessesIn({ body }: Func): Instruction[] {
  // Our string routines read two vectors at a time, and all of the second may lie past the string.
  const readsAhead = body.some(({ op, a }) => op === Op.i32Const && LAST_CHUNK_IN_PAGE.includes(a));
  return body.filter(({ op, a: offset }, position) => {
    const { immediates, type } = opcodeInfo(op);
    if (immediates !== 'memory' && immediates !== 'memory and lane') return RANGES.includes(op);
    const isStatic = type?.params.length === 1 && body[position - 1]?.op === Op.i32Const;
    return !isStatic && !(readsAhead && op === V128_LOAD && offset === 16);
  });
}
