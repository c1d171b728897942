// For `if (tag == NUMBER) value.number *= k`, an optimiser may write `value.number *= tag == NUMBER ? k : 1`. Whatever
// else the union holds then goes through the arithmetic, and comes out as it went in.

import type { Instruction } from '../../wasm/module.js';
import { Op, opcodeInfo } from '../../wasm/opcodes.js';
import type { Operand } from './operands.js';
import type { Analysis } from './values.js';

/** Whether an operand may be a constant that a `select` has chosen, or is computed from a truth value. */
export function mayBeNeutral({ func, inputs, webAt }: Analysis, operand: Operand): boolean {
  const seen = new Set([operand]);
  const isConstant = ({ op }: Instruction): boolean => opcodeInfo(op).action === 'constant';
  for (const { producer } of seen) {
    const { op } = func.body[producer];
    const { action } = opcodeInfo(op);
    const taken = inputs[producer];
    if (action === 'compare' || action === 'test') return true;
    const isSelect = op === Op.select || op === Op.selectTyped;
    if (isSelect && taken.slice(0, 2).some((arm) => isConstant(func.body[arm.producer]))) return true;
    const web = webAt[producer];
    const isStep = isSelect || action === 'combine' || action === 'convert';
    for (const source of web?.writes.map((write) => inputs[write][0]) ?? (isStep ? taken.slice(0, 2) : [])) {
      if (seen.size < MOST_STEPS) seen.add(source);
    }
  }
  return false;
}

/** The choice is made for the one instruction that uses it, so it is never far off. */
const MOST_STEPS = 8;
