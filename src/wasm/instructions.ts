// Building instructions.

import {
  F32,
  F64,
  type Func,
  type Global,
  I32,
  I64,
  type Instruction,
  LIKELY,
  type Signature,
  signature,
  UNLIKELY,
  V128,
  type ValueType,
} from './module.js';
import { Op } from './opcodes.js';

export function instruction(
  op: number,
  a = 0,
  b = 0,
  ref?: Instruction['ref'],
  rest?: Instruction['rest'],
): Instruction {
  return { op, a, b, ref, rest };
}

export const VOID = signature([], []);

export const i32 = (value: number): Instruction => instruction(Op.i32Const, value | 0);
export const localGet = (index: number): Instruction => instruction(Op.localGet, index);
export const localSet = (index: number): Instruction => instruction(Op.localSet, index);
export const localTee = (index: number): Instruction => instruction(Op.localTee, index);
export const globalGet = (global: Global): Instruction => instruction(Op.globalGet, 0, 0, global);
export const globalSet = (global: Global): Instruction => instruction(Op.globalSet, 0, 0, global);
export const call = (func: Func): Instruction => instruction(Op.call, 0, 0, func);
export const load = (offset: number): Instruction => instruction(Op.i32Load, offset, 2);

/** Instructions that have no immediates. */
export const plain = (...ops: number[]): Instruction[] => ops.map((op) => instruction(op));

export function block(op: number, type: Signature, body: Instruction[]): Instruction[] {
  return [instruction(op, 0, 0, type), ...body, instruction(Op.end)];
}

/** Takes its condition from the stack. */
export const when = (body: Instruction[]): Instruction[] => block(Op.if, VOID, body);

/** Runs `body` if `condition` holds, which it seldom does. */
export function rarely(condition: Instruction[], body: Instruction[]): Instruction[] {
  return [...condition, instruction(Op.if, 0, UNLIKELY, VOID), ...body, instruction(Op.end)];
}

/** Like `when`, for a condition that nearly always holds. */
export function usually(body: Instruction[]): Instruction[] {
  return [instruction(Op.if, 0, LIKELY, VOID), ...body, instruction(Op.end)];
}

const STORES = new Map<ValueType, number>([
  [I32, Op.i32Store],
  [I64, Op.i64Store],
  [F32, Op.f32Store],
  [F64, Op.f64Store],
  [V128, Op.v128Store],
]);

/** A store at an address that is a multiple of four. */
export const store = (type: ValueType, offset: number): Instruction =>
  instruction(STORES.get(type) as number, offset, 2);

/** How many 32-bit words a value has in memory; 0 for a host reference, which has no bits. */
export function wordsIn(type: ValueType): number {
  if (type === I32 || type === F32) return 1;
  if (type === I64 || type === F64) return 2;
  return type === V128 ? 4 : 0;
}

/** One of those words, of the value that `read` gives. */
export function wordOf(read: Instruction, type: ValueType, index: number): Instruction[] {
  if (type === V128) return [read, instruction(Op.i32x4ExtractLane, 0, 0, undefined, [index])];
  if (wordsIn(type) === 1) return type === F32 ? [read, ...plain(Op.i32ReinterpretF32)] : [read];
  const bits = type === F64 ? [read, ...plain(Op.i64ReinterpretF64)] : [read];
  const halves = index ? [instruction(Op.i64Const, 0, 0, undefined, [32]), ...plain(Op.i64Rotl)] : [];
  return [...bits, ...halves, ...plain(Op.i32WrapI64)];
}

/** The unsigned value of a constant expression, if it is a plain i32. */
export function constantValue(expression: readonly Instruction[] | undefined): number | undefined {
  return expression?.length === 1 && expression[0].op === Op.i32Const ? expression[0].a >>> 0 : undefined;
}

/** The constant zero of a numeric type. */
export function zero(type: ValueType): Instruction {
  if (type === I32) return i32(0);
  if (type === I64) return instruction(Op.i64Const, 0, 0, undefined, [0]);
  const op = type === F32 ? Op.f32Const : type === F64 ? Op.f64Const : Op.v128Const;
  return instruction(op, 0, 0, undefined, new Array(4 * wordsIn(type)).fill(0));
}
