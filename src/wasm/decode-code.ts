// Reading instructions.

import { InputError } from '../errors.js';
import { EMPTY_BLOCK, type Reader } from './bytes.js';
import { instruction, VOID } from './instructions.js';
import {
  EXTERNREF,
  FUNCREF,
  I32,
  type Instruction,
  type Module,
  type Signature,
  signature,
  V128,
  type ValueType,
} from './module.js';
import { closesBlock, findOpcode, Op, opensBlock, PREFIX_SHIFT, SIMD } from './opcodes.js';

export interface Scope {
  module: Module;
  types: Signature[];
}

export function unsupported(feature: string): InputError {
  return new InputError(`the module uses ${feature}, which the link pass cannot make safe`);
}

export function itemAt<T>(items: readonly T[], index: number): T {
  if (index >= items.length) throw new InputError('the module is damaged: an index is out of range');
  return items[index];
}

export function valueType(code: number): ValueType {
  if ((code >= V128 && code <= I32) || code === FUNCREF || code === EXTERNREF) return code;
  if (code === 0x69) throw unsupported('exception references');
  if (code >= 0x63 && code <= 0x74) throw unsupported('WasmGC types');
  throw new InputError('the module is damaged: a value has an unknown type');
}

function unknownOpcode(op: number): InputError {
  if (op === 0x1f || op === 0x0a) return unsupported('exception references (try_table)');
  if (op === 0xfb || op === 0x14 || op === 0x15 || (op >= 0xd3 && op <= 0xd6))
    return unsupported('WasmGC instructions');
  if (op >= 0xe0 && op <= 0xe6) return unsupported('stack switching');
  if (op > (SIMD | 0xff) && op < (SIMD | 0x120)) return unsupported('relaxed SIMD');
  return new InputError(`the module is damaged, or has an instruction that ecru does not know (0x${op.toString(16)})`);
}

function blockType(reader: Reader, scope: Scope): Signature {
  const code = reader.signed();
  if (code >= 0) return itemAt(scope.types, code);
  return (code & 0x7f) === EMPTY_BLOCK ? VOID : signature([], [valueType(code & 0x7f)]);
}

function readInstruction(reader: Reader, scope: Scope): Instruction {
  const first = reader.byte();
  const op = first >= 0xfc ? first * 2 ** PREFIX_SHIFT + Math.min(reader.unsigned(), 0xffff) : first;
  const immediates = findOpcode(op)?.immediates;
  switch (immediates) {
    case undefined:
      throw unknownOpcode(op);
    case 'none':
      return instruction(op);
    case 'index':
      return instruction(op, reader.unsigned());
    case 'indices':
      return instruction(op, reader.unsigned(), reader.unsigned());
    case 'i32':
      return instruction(op, reader.signed());
    case 'block':
      return instruction(op, 0, 0, blockType(reader, scope));
    case 'function':
      return instruction(op, 0, 0, itemAt(scope.module.functions, reader.unsigned()));
    case 'global':
      return instruction(op, 0, 0, itemAt(scope.module.globals, reader.unsigned()));
    case 'indirect': {
      const type = itemAt(scope.types, reader.unsigned());
      return instruction(op, reader.unsigned(), 0, type);
    }
    case 'memory':
    case 'memory and lane': {
      const alignment = reader.unsigned();
      if (alignment >= 64) throw unsupported('several memories');
      return instruction(
        op,
        reader.unsigned(),
        alignment,
        undefined,
        immediates === 'memory' ? undefined : [reader.byte()],
      );
    }
    case 'depths':
      return instruction(op, 0, 0, undefined, [...reader.vector(() => reader.unsigned()), reader.unsigned()]);
    case 'types':
      return instruction(op, 0, 0, undefined, [reader.byte(), valueType(reader.byte())]);
    case 'i64':
      return instruction(op, 0, 0, undefined, reader.rawNumber());
    default:
      return instruction(op, 0, 0, undefined, [...reader.take(immediates)]);
  }
}

/** Reads up to the `end` that closes a function or a constant expression, and leaves that out. */
export function readCode(reader: Reader, scope: Scope): Instruction[] {
  const code: Instruction[] = [];
  for (let depth = 0; ; ) {
    const next = readInstruction(reader, scope);
    if (next.op === Op.end && depth === 0) return code;
    if (opensBlock(next.op)) depth++;
    if (closesBlock(next.op)) depth--;
    code.push(next);
  }
}
