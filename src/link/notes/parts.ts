// A program may set a tag in a stored pointer through its lowest byte, as in `cell->car.bytes[0] |= MARK`. That makes an
// interior pointer which no local ever holds.

import { isAccess, isArithmeticUpdate, widthOf } from '../../wasm/accesses.js';
import { Op, opcodeInfo } from '../../wasm/opcodes.js';
import type { Operand } from '../spill/operands.js';
import type { Analysis } from '../spill/values.js';

/** How many instructions to look through for the load. Without optimisation, each step passes through a local. */
const MOST_STEPS = 24;

function isSameAddress({ func, webAt }: Analysis, one: Operand, other: Operand): boolean {
  const [first, second] = [func.body[one.producer], func.body[other.producer]];
  if (first.op === Op.i32Const) return second.op === Op.i32Const && first.a === second.a;
  return webAt[one.producer] !== undefined && webAt[one.producer] === webAt[other.producer];
}

/** Whether the store at a position writes less than a word, and what it writes is computed from what was there. */
export function changesPartOfWord(analysis: Analysis, position: number): boolean {
  const { func, inputs, webAt } = analysis;
  const store = func.body[position];
  if (widthOf(store) >= 4) return false;
  if (isArithmeticUpdate(store)) return true;
  const [address, ...operands] = inputs[position];
  for (const { producer } of operands) {
    const next = func.body[producer];
    if (isAccess(next)) {
      if (next.a === store.a && isSameAddress(analysis, address, inputs[producer][0])) return true;
    } else if (operands.length < MOST_STEPS) {
      const isStep = opcodeInfo(next.op).action === 'combine' || next.op === Op.select;
      operands.push(...(webAt[producer]?.writes.map((write) => inputs[write][0]) ?? (isStep ? inputs[producer] : [])));
    }
  }
  return false;
}
