// What each instruction does to a pointer that goes into it.

import { I32, I64 } from '../../wasm/module.js';
import { Op, opcodeInfo, SIMD } from '../../wasm/opcodes.js';
import { mayBeNeutral } from '../spill/neutral.js';
import type { Analysis } from '../spill/values.js';
import { constantOf, isMixingFactor, operatorAt, selfShiftAt } from './mixing.js';

/** The form in which a value holds a pointer. They are bits, so that a number can be a set of them. */
export const Form = {
  /** As it is, or moved by an offset or a mask. */
  natural: 1,
  /** Shifted right, or divided. The opposite step makes it natural again, which is how programs round. */
  shifted: 2,
  divided: 4,
  /** Shifted left, to make room for a tag. An index looks the same. */
  scaled: 8,
  /** XORed, rotated, hashed or converted. */
  scrambled: 16,
  /** A few of its low or middle bits. */
  piece: 32,
} as const;

const { natural, shifted, divided, scaled, scrambled, piece } = Form;

/** What may have been done to a pointer on its way into a value, as bits. */
export const Move = { up: 1, down: 2, anywhere: 3, negated: 4, joined: 8 } as const;

export interface Rule {
  /** What each form becomes, in the order of `Form`. With 0 the pointer is not followed. */
  forms: readonly number[];
  /** Whether the result may lie outside the object for an optimiser's own reasons. */
  displaces?: boolean;
  /** Whether the result may be a pointer of the program's own that it has put together, or taken out of a disguise. */
  reveals?: boolean;
}

export const Rules = {
  copy: { forms: [natural, shifted, divided, scaled, scrambled, piece] },
  step: { forms: [natural, shifted, divided, scaled, scrambled, piece], displaces: true },
  blend: { forms: [natural, shifted, divided, scaled, scrambled, piece], reveals: true },
  scramble: { forms: [scrambled, scrambled, scrambled, scrambled, scrambled, piece], reveals: true },
  hash: { forms: [scrambled, scrambled, scrambled, scrambled, scrambled, piece], reveals: true },
  convert: { forms: [scrambled, scrambled, scrambled, scrambled, scrambled, 0] },
  narrow: { forms: [piece, shifted, 0, piece, piece, piece] },
  // If a byte is taken apart and put together again, one of its parts has at least half of its bits.
  flags: { forms: [0, shifted, 0, 0, 0, 0] },
  shiftRight: { forms: [shifted, shifted, shifted, scrambled, scrambled, piece], reveals: true },
  shiftFarRight: { forms: [shifted, shifted, shifted, scrambled, scrambled, piece] },
  divide: { forms: [divided, divided, divided, scrambled, scrambled, piece] },
  shiftLeft: { forms: [scaled, natural, natural, 0, 0, piece] },
  shiftFarLeft: { forms: [0, natural, natural, 0, 0, piece] },
  shiftWideLeft: { forms: [scrambled, natural, natural, scrambled, scrambled, piece] },
  multiply: { forms: [0, 0, natural, 0, 0, piece] },
} satisfies Record<string, Rule>;

export function formsAfter(rule: Rule, forms: number): number {
  let after = 0;
  for (let rest = forms; rest; rest &= rest - 1) after |= rule.forms[31 - Math.clz32(rest & -rest)];
  return after;
}

export interface Step {
  rule: Rule;
  /** For each input that is followed, from the first, how the instruction moves it. */
  moves: readonly number[];
}

/** No heap lies below this. */
const LEAST_ADDRESS = 2 ** 20;

/** A pointer that is shifted further left than this has lost its highest bits. */
const TAG_BITS = 3;

/** A greater constant may wrap around, so its sign does not say which way it moves an address. */
const LONGEST_STEP = 2 ** 24;

const anywhere = (rule: Rule, count: number): Step => ({ rule, moves: new Array(count).fill(Move.anywhere) });
const copy = (count: number): Step => ({ rule: Rules.copy, moves: new Array(count).fill(0) });
const SUM = anywhere(Rules.step, 2);
const DIFFERENCE: Step = { rule: Rules.step, moves: [Move.anywhere, Move.anywhere | Move.negated] };
const NEGATION: Step = { rule: Rules.scramble, moves: [Move.anywhere | Move.negated] };

/** The instructions whose step does not depend on their operands. */
const FIXED = new Map<number, Step>();

function define(prefix: number, codes: number[], step: Step): void {
  for (const code of codes) FIXED.set(prefix | code, step);
}

// Wrapping, extending and reinterpreting; a float's sign; then extensions from 8 and 16 bits, and integers to floats.
define(0, [0xa7, 0xac, 0xad, 0xbc, 0xbd, 0xbe, 0xbf, 0xc4, 0x8b, 0x8c, 0x98, 0x99, 0x9a, 0xa6], copy(1));
define(0, [0xc0, 0xc1, 0xc2, 0xc3], anywhere(Rules.narrow, 1));
define(0, [0xb7, 0xb8, 0xb9, 0xba], anywhere(Rules.convert, 1));
// Of vectors, only lanes of 32 and 64 bits can hold a pointer. First splats, extractions and extensions.
define(SIMD, [0x11, 0x12, 0x13, 0x14, 0x1b, 0x1d, 0x1f, 0x21, 0xc7, 0xc8, 0xc9, 0xca], copy(1));
define(SIMD, [0x1c, 0x1e, 0x20, 0x22], copy(2));
define(SIMD, [0x15, 0x16, 0x18, 0x19], anywhere(Rules.narrow, 1));
// Replacing a narrow lane; the bitwise operations; minimum and maximum.
define(SIMD, [0x17, 0x1a, 0x4e, 0x4f, 0x50, 0x52, 0xb6, 0xb7, 0xb8, 0xb9], anywhere(Rules.blend, 2));
define(SIMD, [0x51], anywhere(Rules.scramble, 2));
define(SIMD, [0x4d, 0xa1, 0xc1], NEGATION);
define(SIMD, [0xae, 0xce], SUM);
define(SIMD, [0xb1, 0xd1], DIFFERENCE);
define(SIMD, [0xab], anywhere(Rules.shiftLeft, 1));
define(SIMD, [0xcb], anywhere(Rules.shiftWideLeft, 1));
define(SIMD, [0xac, 0xad, 0xcc, 0xcd], anywhere(Rules.shiftRight, 1));

const SHUFFLE = SIMD | 0x0d;

function byConstant(rule: Rule, constant: bigint, move: number): Step {
  const isShort = constant > -LONGEST_STEP && constant < LONGEST_STEP;
  return { rule, moves: [isShort ? move : Move.anywhere] };
}

function withConstant(operator: string, bits: number, constant: bigint): Step | undefined {
  const count = Number(constant & BigInt(bits - 1));
  if (count === 32 && /^(shl|shr|rot)$/.test(operator)) return copy(1);
  switch (operator) {
    case 'add':
    case 'sub':
      return byConstant(Rules.step, constant, constant < 0 === (operator === 'add') ? Move.down : Move.up);
    case 'and':
      if (constant < 0 || constant >= LEAST_ADDRESS) return byConstant(Rules.step, constant, Move.down);
      return anywhere(constant.toString(2).replaceAll('0', '').length < 4 ? Rules.flags : Rules.narrow, 1);
    case 'or':
      return byConstant(Rules.step, constant, constant < 0 ? Move.anywhere : Move.up);
    case 'xor':
      return constant >= 0 && constant < LONGEST_STEP ? anywhere(Rules.step, 1) : NEGATION;
    case 'mul':
      if (isMixingFactor(constant)) return anywhere(Rules.hash, 1);
      if (constant === -1n) return NEGATION;
      return bits === 64 ? anywhere(Rules.shiftWideLeft, 1) : undefined;
    case 'shl':
      return bits === 32 && count > TAG_BITS ? anywhere(Rules.shiftFarLeft, 1) : undefined;
    case 'shr':
      return 2 ** (bits - count) < 16 * LONGEST_STEP ? anywhere(Rules.shiftFarRight, 1) : undefined;
  }
  return undefined;
}

const WITH_VARIABLE: Record<string, Step | undefined> = {
  add: SUM,
  sub: DIFFERENCE,
  mul: anywhere(Rules.multiply, 2),
  div: anywhere(Rules.divide, 1),
  and: anywhere(Rules.blend, 2),
  or: anywhere(Rules.blend, 2),
  xor: anywhere(Rules.scramble, 2),
  shl: anywhere(Rules.shiftLeft, 1),
  shr: anywhere(Rules.shiftRight, 1),
  rot: anywhere(Rules.hash, 1),
};

const movesWholeWords = (lanes: readonly number[]): boolean =>
  lanes.every((lane, index) => lane === (lanes[index & ~3] & ~3) + (index & 3));

/** Undefined for an instruction through which no pointer is followed. */
export function stepAt(analysis: Analysis, position: number): Step | undefined {
  const { func, inputs } = analysis;
  const { op, rest } = func.body[position];
  if (op === SHUFFLE) return movesWholeWords(rest as number[]) ? copy(2) : anywhere(Rules.blend, 2);
  const [left, right] = inputs[position];
  const operator = operatorAt(analysis, position);
  if (operator ? /^(mul|div|sh.|rot)$/.test(operator) : opcodeInfo(op)?.action === 'float') {
    const factors = operator && operator !== 'mul' ? [right] : inputs[position];
    if (right && factors.some((factor) => mayBeNeutral(analysis, factor))) return anywhere(Rules.blend, 2);
  }
  if (!operator) return FIXED.get(op);
  if (operator === 'xor' && selfShiftAt(analysis, position) !== undefined) return anywhere(Rules.hash, 2);
  const constant = constantOf(func.body[right.producer]);
  if (constant !== undefined) {
    // A tag in the upper half leaves the pointer in the lower one as it is.
    const isBoxed = func.body[left.producer].op === Op.i64ExtendI32U && BigInt.asUintN(32, constant) === 0n;
    if (isBoxed && (operator === 'or' || operator === 'add')) return copy(1);
    const step = withConstant(operator, left.type === I32 ? 32 : 64, constant);
    if (step) return step;
  }
  return operator === 'shl' && left.type === I64 ? anywhere(Rules.shiftWideLeft, 1) : WITH_VARIABLE[operator];
}
