// The instructions that read or write memory at one address.

import type { Instruction } from './module.js';
import { Op, opcodeInfo, SIMD } from './opcodes.js';

const SCALAR_WIDTHS = [4, 8, 4, 8, 1, 1, 2, 2, 1, 1, 2, 2, 4, 4, 4, 8, 4, 8, 1, 2, 1, 2, 4];
const VECTOR_WIDTHS = [16, 8, 8, 8, 8, 8, 8, 1, 2, 4, 8, 16];

/** Atomic loads, stores and updates repeat these. */
const ATOMIC_WIDTHS = [4, 8, 1, 2, 1, 2, 4];

export function isAccess({ op }: Instruction): boolean {
  return String(opcodeInfo(op)?.immediates).startsWith('memory');
}

/** How many bytes it reads or writes. */
export function widthOf({ op }: Instruction): number {
  if (op < Op.memorySize) return SCALAR_WIDTHS[op - Op.i32Load];
  if (op >= Op.i32AtomicLoad) return ATOMIC_WIDTHS[(op - Op.i32AtomicLoad) % ATOMIC_WIDTHS.length];
  if (op >= Op.atomicNotify) return op === Op.atomicWait64 ? 8 : 4;
  // After the loads and stores of one lane come the two loads that zero the others.
  return VECTOR_WIDTHS[op - SIMD] ?? (op < (SIMD | 0x5c) ? 2 ** (op & 3) : 4 << (op & 1));
}

/** Waits and notifications are classed with stores, and write nothing. */
export function isStore({ op }: Instruction): boolean {
  return opcodeInfo(op)?.action === 'store' && (op < Op.atomicNotify || op > Op.atomicWait64);
}

/** Whether it atomically combines its operand with what is in memory. */
export function isArithmeticUpdate({ op }: Instruction): boolean {
  return op >= Op.i32AtomicAdd && op < Op.i32AtomicExchange;
}

/** Whether it may cover only a part of an aligned word. */
export function isPiecewise(access: Instruction): boolean {
  return access.b < 2 || widthOf(access) < 4;
}
