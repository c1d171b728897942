// Writing code by the names of the text format: `op('i64.add', left, right)`.

import { instruction } from './instructions.js';
import type { Instruction } from './module.js';
import { Op, PREFIX_SHIFT } from './opcodes.js';

/** Instructions that leave a value, or that leave the stack as it was. */
export type Code = Instruction[];

const opcodes = new Map<string, number>();

function name(first: number, type: string, names: string): void {
  for (const [index, suffix] of names.split(' ').entries()) opcodes.set(`${type}.${suffix}`, first + index);
}

const INTEGER_TESTS = 'eqz eq ne lt_s lt_u gt_s gt_u le_s le_u ge_s ge_u';
const INTEGER_ARITHMETIC = 'clz ctz popcnt add sub mul div_s div_u rem_s rem_u and or xor shl shr_s shr_u rotl rotr';
const FLOAT_TESTS = 'eq ne lt gt le ge';
const FLOAT_ARITHMETIC = 'abs neg ceil floor trunc nearest sqrt add sub mul div min max copysign';

for (const [index, type] of ['i32', 'i64', 'f32', 'f64'].entries()) {
  name(0x28 + index, type, 'load');
  name(0x36 + index, type, 'store');
}
name(0x2c, 'i32', 'load8_s load8_u load16_s load16_u');
name(0x30, 'i64', 'load8_s load8_u load16_s load16_u load32_s load32_u');
name(0x3a, 'i32', 'store8 store16');
name(0x3c, 'i64', 'store8 store16 store32');
name(0x45, 'i32', INTEGER_TESTS);
name(0x50, 'i64', INTEGER_TESTS);
name(0x5b, 'f32', FLOAT_TESTS);
name(0x61, 'f64', FLOAT_TESTS);
name(0x67, 'i32', INTEGER_ARITHMETIC);
name(0x79, 'i64', INTEGER_ARITHMETIC);
name(0x8b, 'f32', FLOAT_ARITHMETIC);
name(0x99, 'f64', FLOAT_ARITHMETIC);
name(0xa7, 'i32', 'wrap_i64');
name(0xac, 'i64', 'extend_i32_s extend_i32_u');
name(0xb4, 'f32', 'convert_i64_s convert_i64_u demote_f64');
name(0xb9, 'f64', 'convert_i64_s convert_i64_u promote_f32');
name(0xbc, 'i32', 'reinterpret_f32');
name(0xbd, 'i64', 'reinterpret_f64');
name(0xbe, 'f32', 'reinterpret_i32');
name(0xbf, 'f64', 'reinterpret_i64');
name(0xc2, 'i64', 'extend8_s extend16_s extend32_s');
name((0xfc << PREFIX_SHIFT) + 4, 'i64', 'trunc_sat_f32_s trunc_sat_f32_u trunc_sat_f64_s trunc_sat_f64_u');
opcodes.set('select', Op.select).set('drop', Op.drop).set('unreachable', Op.unreachable).set('return', Op.return);

function opcodeOf(mnemonic: string): number {
  const opcode = opcodes.get(mnemonic);
  if (opcode === undefined) throw new Error(`no instruction is called ${mnemonic}`);
  return opcode;
}

/** A number stands for an i32 constant, and a bigint for an i64. */
export type Operand = Code | number | bigint;

export function codeOf(operand: Operand): Code {
  if (typeof operand === 'number') return [instruction(Op.i32Const, operand | 0)];
  if (typeof operand !== 'bigint') return operand;
  const bytes: number[] = [];
  for (let rest = BigInt.asIntN(64, operand); ; rest >>= 7n) {
    const isLast = rest >= -64n && rest < 64n;
    bytes.push(Number(rest & 0x7fn) | (isLast ? 0 : 0x80));
    if (isLast) return [instruction(Op.i64Const, 0, 0, undefined, bytes)];
  }
}

export function op(mnemonic: string, ...operands: Operand[]): Code {
  return [...operands.flatMap(codeOf), instruction(opcodeOf(mnemonic))];
}

/** A load or a store, at `offset` from its first operand. */
export function access(mnemonic: string, offset: number, ...operands: Operand[]): Code {
  return [...operands.flatMap(codeOf), instruction(opcodeOf(mnemonic), offset)];
}

const ATOMICS: Record<string, number> = { 'i32.load': 0x10, 'i32.store': 0x17, 'i32.cmpxchg': 0x48 };

/** The same for an atomic access to an aligned i32. */
export function atomic(mnemonic: string, offset: number, ...operands: Operand[]): Code {
  return [...operands.flatMap(codeOf), instruction((0xfe << PREFIX_SHIFT) + ATOMICS[mnemonic], offset, 2)];
}

export function f64(value: number): Code {
  return [instruction(Op.f64Const, 0, 0, undefined, [...new Uint8Array(Float64Array.of(value).buffer)])];
}

export function f32(value: number): Code {
  return [instruction(Op.f32Const, 0, 0, undefined, [...new Uint8Array(Float32Array.of(value).buffer)])];
}
