// The steps by which hash functions and generators of random numbers mix bits. What comes out of one is no address, unless
// it is there to undo another. So a step does not count if the program has what looks like its inverse.

import { I32, type Instruction, type Module } from '../../wasm/module.js';
import { Op } from '../../wasm/opcodes.js';
import type { Operand } from '../spill/operands.js';
import type { Analysis } from '../spill/values.js';

/** The binary operators of each integer type, in the order of their opcodes. */
const OPERATORS = 'add sub mul div div rem rem and or xor shl shr shr rot rot'.split(' ');

const SHIFTS = [Op.i32Shl, Op.i32ShrU, Op.i64Shl, Op.i64ShrU];

export function operatorAt({ func, inputs }: Analysis, position: number): string | undefined {
  return OPERATORS[func.body[position].op - (inputs[position][0]?.type === I32 ? Op.i32Add : Op.i64Add)];
}

export function constantOf({ op, a, rest }: Instruction): bigint | undefined {
  if (op === Op.i32Const) return BigInt(a);
  if (op !== Op.i64Const) return undefined;
  const groups = rest as readonly number[];
  const bits = groups.reduceRight((value, group) => (value << 7n) | BigInt(group & 0x7f), 0n);
  return BigInt.asIntN(Math.min(7 * groups.length, 64), bits);
}

/** Hashes multiply by 31 and up. No even number counts, since those are the bases in which numbers are read. */
export function isMixingFactor(factor: bigint): boolean {
  return factor % 2n !== 0n && (factor >= 31n || factor <= -31n);
}

function shiftBetween(analysis: Analysis, shifted: Operand, other: Operand): number | undefined {
  const { func, inputs, webAt } = analysis;
  if (!/^sh.$/.test(operatorAt(analysis, shifted.producer) ?? '')) return undefined;
  const [value, count] = inputs[shifted.producer];
  const web = webAt[value.producer];
  const [first, last] = [value.producer, other.producer].sort((one, another) => one - another);
  const isSame = web && web === webAt[other.producer] && !web.writes.some((write) => write > first && write <= last);
  return isSame && constantOf(func.body[count.producer]) ? shifted.producer : undefined;
}

/** If the operands at a position are a value and a shift of it by a constant, the position of the shift. */
export function selfShiftAt(analysis: Analysis, position: number): number | undefined {
  const [left, right] = analysis.inputs[position];
  return shiftBetween(analysis, left, right) ?? shiftBetween(analysis, right, left);
}

/** Each instruction of `ops` whose last operand is a constant, as its opcode and that constant. */
function withConstants(body: readonly Instruction[], ops: readonly number[]): string[] {
  return body.flatMap(({ op }, position) =>
    position && ops.includes(op) ? [`${op} ${constantOf(body[position - 1])}`] : [],
  );
}

/** Newton's method doubles the number of right bits each time. */
function inverseOf(factor: bigint, bits: number): bigint {
  let inverse = factor;
  for (let right = 3; right < bits; right *= 2) inverse = BigInt.asIntN(bits, inverse * (2n - factor * inverse));
  return inverse;
}

export type Mixing = (analysis: Analysis, position: number) => boolean;

/** Returns a test for an instruction that multiplies by a mixing factor, or XORs a value with a shift of itself. */
export function findMixing({ functions }: Module): Mixing {
  const factors = new Set(functions.flatMap(({ body }) => withConstants(body, [Op.i32Mul, Op.i64Mul])));
  const shifts = new WeakMap<Analysis, Set<string>>();
  return (analysis, position) => {
    const { body } = analysis.func;
    const operator = operatorAt(analysis, position);
    if (operator !== 'mul' && operator !== 'xor') return false;
    const [left, right] = analysis.inputs[position];
    const bits = left.type === I32 ? 32 : 64;
    if (operator === 'mul') {
      const factor = constantOf(body[right.producer]) ?? 0n;
      return isMixingFactor(factor) && !factors.has(`${body[position].op} ${inverseOf(factor, bits)}`);
    }
    const shift = selfShiftAt(analysis, position);
    if (shift === undefined) return false;
    if (!shifts.has(analysis)) shifts.set(analysis, new Set(withConstants(body, SHIFTS)));
    // Such a step is undone by itself and then by twice its shift, and so on until that is the whole width.
    const twice = 2n * (constantOf(body[analysis.inputs[shift][1].producer]) as bigint);
    return twice < bits && !shifts.get(analysis)?.has(`${body[shift].op} ${twice}`);
  };
}
