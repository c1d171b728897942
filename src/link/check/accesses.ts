// Which instructions the checker looks at.

import type { Func, Instruction } from '../../wasm/module.js';
import { Op, opcodeInfo, SIMD } from '../../wasm/opcodes.js';

const V128_LOAD = SIMD | 0;

const RANGES: number[] = [Op.memoryCopy, Op.memoryFill, Op.memoryInit];

/** What `fits_in_page` of shims/simdstring compares with, as `<=` or as `<`. It shows those routines without their names. */
const LAST_CHUNK_IN_PAGE = [65504, 65505];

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
