// The instructions that ecru can read: all of WebAssembly 2, atomics, tail calls, and the first form of exceptions.

import { F32, F64, I32, I64, type Signature, signature, V128, type ValueType } from './module.js';

export const PREFIX_SHIFT = 16;
const MISC = 0xfc << PREFIX_SHIFT;
export const SIMD = 0xfd << PREFIX_SHIFT;
const ATOMIC = 0xfe << PREFIX_SHIFT;

/** The opcodes that passes name. */
export const Op = {
  unreachable: 0x00,
  nop: 0x01,
  block: 0x02,
  loop: 0x03,
  if: 0x04,
  else: 0x05,
  try: 0x06,
  catch: 0x07,
  throw: 0x08,
  rethrow: 0x09,
  end: 0x0b,
  br: 0x0c,
  brIf: 0x0d,
  brTable: 0x0e,
  return: 0x0f,
  call: 0x10,
  callIndirect: 0x11,
  returnCall: 0x12,
  returnCallIndirect: 0x13,
  delegate: 0x18,
  catchAll: 0x19,
  drop: 0x1a,
  select: 0x1b,
  selectTyped: 0x1c,
  localGet: 0x20,
  localSet: 0x21,
  localTee: 0x22,
  globalGet: 0x23,
  globalSet: 0x24,
  tableGet: 0x25,
  tableSet: 0x26,
  i32Load: 0x28,
  i32Load8U: 0x2d,
  i32Store: 0x36,
  i64Store: 0x37,
  f32Store: 0x38,
  f64Store: 0x39,
  i32Store8: 0x3a,
  memorySize: 0x3f,
  memoryGrow: 0x40,
  i32Const: 0x41,
  i64Const: 0x42,
  f32Const: 0x43,
  f64Const: 0x44,
  i32Eqz: 0x45,
  i32Eq: 0x46,
  i32Ne: 0x47,
  i32LtS: 0x48,
  i32LtU: 0x49,
  i32GtU: 0x4b,
  i32LeU: 0x4d,
  i32GeU: 0x4f,
  i32Clz: 0x67,
  i32Add: 0x6a,
  i32Sub: 0x6b,
  i32Mul: 0x6c,
  i32RemU: 0x70,
  i32And: 0x71,
  i32Or: 0x72,
  i32Xor: 0x73,
  i32Shl: 0x74,
  i32ShrU: 0x76,
  i64Add: 0x7c,
  i64Sub: 0x7d,
  i64Mul: 0x7e,
  i64Xor: 0x85,
  i64Shl: 0x86,
  i64ShrU: 0x88,
  i64Rotl: 0x89,
  i32WrapI64: 0xa7,
  i64ExtendI32U: 0xad,
  i32ReinterpretF32: 0xbc,
  i64ReinterpretF64: 0xbd,
  refNull: 0xd0,
  refIsNull: 0xd1,
  refFunc: 0xd2,
  memoryInit: MISC | 8,
  dataDrop: MISC | 9,
  memoryCopy: MISC | 10,
  memoryFill: MISC | 11,
  tableInit: MISC | 12,
  tableCopy: MISC | 14,
  tableGrow: MISC | 15,
  tableFill: MISC | 17,
  v128Load32Splat: SIMD | 9,
  v128Store: SIMD | 11,
  v128Const: SIMD | 12,
  i32x4ExtractLane: SIMD | 27,
  i64x2ExtractLane: SIMD | 29,
  i32x4LtU: SIMD | 58,
  i32x4GeU: SIMD | 64,
  v128And: SIMD | 78,
  v128AnyTrue: SIMD | 83,
  atomicNotify: ATOMIC,
  atomicWait32: ATOMIC | 1,
  atomicWait64: ATOMIC | 2,
  i32AtomicLoad: ATOMIC | 0x10,
  i32AtomicAdd: ATOMIC | 0x1e,
  i32AtomicExchange: ATOMIC | 0x41,
} as const;

export type Immediates =
  | 'none'
  | 'block'
  | 'index'
  | 'indices'
  | 'depths'
  | 'function'
  | 'indirect'
  | 'global'
  | 'memory'
  | 'memory and lane'
  | 'i32'
  | 'i64'
  | 'types'
  /** That many bytes. */
  | number;

/** What an instruction does with the bits of its operands. */
export type Action =
  /** It has its own rule in each pass. */
  | 'special'
  | 'constant'
  | 'load'
  /** Loads at most 16 bits. */
  | 'narrow load'
  /** Writes its second operand at its first, and may return what was there. */
  | 'store'
  | 'compare'
  /** Its result tells nothing of its operands' bits but a count or a truth. */
  | 'test'
  /** Its result is no wider than its widest operand, but for a carry. */
  | 'combine'
  /** It can move low bits up. */
  | 'widen'
  /** Floating-point arithmetic, which keeps no bit pattern. */
  | 'float'
  /** Between an integer and the float of the same magnitude. */
  | 'convert';

export interface OpcodeInfo {
  immediates: Immediates;
  action: Action;
  /** Undefined where it depends on the immediates or the operands. */
  type: Signature | undefined;
}

const LETTERS: Record<string, ValueType> = { i: I32, l: I64, f: F32, d: F64, v: V128 };
const table = new Map<number, OpcodeInfo>();

/** `codes` lists opcodes in hexadecimal, and ranges of them; `type` is like `ii>l`, with a letter for each value. */
function define(prefix: number, codes: string, action: Action, type?: string, immediates: Immediates = 'none'): void {
  const [params, results] = type?.split('>').map((side) => [...side].map((letter) => LETTERS[letter])) ?? [];
  const info = { immediates, action, type: type === undefined ? undefined : signature(params, results) };
  for (const range of codes.split(' ')) {
    const [first, last = first] = range.split('-').map((code) => Number.parseInt(code, 16));
    for (let code = first; code <= last; code++) table.set(prefix | code, info);
  }
}

/** Consecutive opcodes that differ only in type. */
function defineEach(prefix: number, first: number, action: Action, types: string, immediates?: Immediates): void {
  for (const [index, type] of types.split(' ').entries()) {
    define(prefix, (first + index).toString(16), action, type, immediates);
  }
}

define(0, '00 05 0b 0f 19 1a 1b d1', 'special');
define(0, '01', 'test', '>');
define(0, '02-04 06', 'special', undefined, 'block');
define(0, '07-09 0c 0d 18 20-22 25 26', 'special', undefined, 'index');
define(0, '0e', 'special', undefined, 'depths');
define(0, '10 12 d2', 'special', undefined, 'function');
define(0, '11 13', 'special', undefined, 'indirect');
define(0, '1c', 'special', undefined, 'types');
define(0, '23 24', 'special', undefined, 'global');
define(0, 'd0', 'special', undefined, 1);
defineEach(0, 0x28, 'load', 'i>i i>l i>f i>d', 'memory');
defineEach(0, 0x2c, 'narrow load', 'i>i i>i i>i i>i i>l i>l i>l i>l', 'memory');
define(0, '34 35', 'load', 'i>l', 'memory');
defineEach(0, 0x36, 'store', 'ii> il> if> id> ii> ii> il> il> il>', 'memory');
defineEach(0, 0x3f, 'test', '>i i>i', 'index');
define(0, '41', 'constant', '>i', 'i32');
define(0, '42', 'constant', '>l', 'i64');
define(0, '43', 'constant', '>f', 4);
define(0, '44', 'constant', '>d', 8);
define(0, '45 67-69', 'test', 'i>i');
define(0, '46-4f', 'compare', 'ii>i');
define(0, '50', 'test', 'l>i');
define(0, '51-5a', 'compare', 'll>i');
define(0, '5b-60', 'test', 'ff>i');
define(0, '61-66', 'test', 'dd>i');
define(0, '6a 6b 6d-73 75 76', 'combine', 'ii>i');
define(0, '6c 74 77 78', 'widen', 'ii>i');
define(0, '79-7b', 'test', 'l>l');
define(0, '7c 7d 7f-85 87 88', 'combine', 'll>l');
define(0, '7e 86 89 8a', 'widen', 'll>l');
define(0, '8b 8c', 'combine', 'f>f');
define(0, '8d-91', 'float', 'f>f');
define(0, '92-97', 'float', 'ff>f');
define(0, '98', 'combine', 'ff>f');
define(0, '99 9a', 'combine', 'd>d');
define(0, '9b-9f', 'float', 'd>d');
define(0, 'a0-a5', 'float', 'dd>d');
define(0, 'a6', 'combine', 'dd>d');
define(0, 'a7', 'combine', 'l>i');
defineEach(0, 0xa8, 'convert', 'f>i f>i d>i d>i');
define(0, 'ac ad', 'combine', 'i>l');
defineEach(0, 0xae, 'convert', 'f>l f>l d>l d>l i>f i>f l>f l>f');
define(0, 'b6', 'float', 'd>f');
defineEach(0, 0xb7, 'convert', 'i>d i>d l>d l>d');
define(0, 'bb', 'float', 'f>d');
defineEach(0, 0xbc, 'combine', 'f>i d>l i>f l>d i>i i>i l>l l>l l>l');

defineEach(MISC, 0, 'convert', 'f>i f>i d>i d>i f>l f>l d>l d>l');
define(MISC, '08 0a 0c 0e', 'special', 'iii>', 'indices');
define(MISC, '09 0d', 'test', '>', 'index');
define(MISC, '0b', 'special', 'iii>', 'index');
define(MISC, '0f 11', 'special', undefined, 'index');
define(MISC, '10', 'test', '>i', 'index');

define(SIMD, '00-0a 5c 5d', 'load', 'i>v', 'memory');
define(SIMD, '0b', 'store', 'iv>', 'memory');
define(SIMD, '0c', 'constant', '>v', 16);
define(SIMD, '0d', 'widen', 'vv>v', 16);
defineEach(SIMD, 0x0f, 'widen', 'i>v i>v i>v l>v f>v d>v');
defineEach(SIMD, 0x15, 'widen', 'v>i v>i vi>v v>i v>i vi>v v>i vi>v v>l vl>v v>f vf>v v>d vd>v', 1);
define(SIMD, '23-4c d6-db', 'compare', 'vv>v');
define(SIMD, '52', 'widen', 'vvv>v');
define(SIMD, '53 63 64 83 84 a3 a4 c3 c4', 'test', 'v>i');
define(SIMD, '54-57', 'load', 'iv>v', 'memory and lane');
define(SIMD, '58-5b', 'store', 'iv>', 'memory and lane');
define(SIMD, '6b-6d 8b-8d ab-ad cb-cd', 'widen', 'vi>v');
define(SIMD, '4d 5e-62 67-6a 74 75 7a 7c-81 87-8a 94 a0 a1 a7-aa c0 c1 c7-ca e0 e1 e3 ec ed ef', 'widen', 'v>v');
define(SIMD, 'f8-ff', 'convert', 'v>v');
define(SIMD, '0e 4e-51 65 66 6e-73 76-79 7b 82 85 86 8e-93 95-99 9b-9f ae b1 b5-ba bc-bf', 'widen', 'vv>v');
define(SIMD, 'ce d1 d5 dc-df e4-eb f0-f7', 'widen', 'vv>v');

defineEach(ATOMIC, 0, 'store', 'ii>i iil>i ill>i', 'memory');
define(ATOMIC, '03', 'test', '>', 1);
defineEach(ATOMIC, 0x10, 'load', 'i>i i>l i>i i>i i>l i>l i>l', 'memory');
defineEach(ATOMIC, 0x17, 'store', 'ii> il> ii> ii> il> il> il>', 'memory');
for (let first = 0x1e; first < 0x48; first += 7) {
  defineEach(ATOMIC, first, 'store', 'ii>i il>l ii>i ii>i il>l il>l il>l', 'memory');
}
defineEach(ATOMIC, 0x48, 'store', 'iii>i ill>l iii>i iii>i ill>l ill>l ill>l', 'memory');

export function findOpcode(op: number): OpcodeInfo | undefined {
  return table.get(op);
}

/** For an instruction that was decoded or built. */
export function opcodeInfo(op: number): OpcodeInfo {
  return table.get(op) as OpcodeInfo;
}

export function opensBlock(op: number): boolean {
  return op === Op.block || op === Op.loop || op === Op.if || op === Op.try;
}

export function closesBlock(op: number): boolean {
  return op === Op.end || op === Op.delegate;
}

export function isCall(op: number): boolean {
  return op >= Op.call && op <= Op.returnCallIndirect;
}

export function isTailCall(op: number): boolean {
  return op === Op.returnCall || op === Op.returnCallIndirect;
}

export function isDirectCall(op: number): boolean {
  return op === Op.call || op === Op.returnCall;
}

/** Whether the instruction after this one can be reached only by a branch. */
export function neverFallsThrough(op: number): boolean {
  return (
    op === Op.unreachable ||
    op === Op.br ||
    op === Op.brTable ||
    op === Op.return ||
    op === Op.throw ||
    op === Op.rethrow ||
    isTailCall(op)
  );
}
