// Between JavaScript's values and the bits of the program's.

import { mismatch } from '../mismatch.js';
import type { ImportType } from './interface.js';
import { type Item, validCode } from './messages.js';
import type { HostType } from './types.js';

type Converted = Exclude<HostType, 'stablePtr' | 'value'>;

/** How the prelude boxes and unboxes a type. Any other is a boxed word. */
const FORMS: Partial<Record<HostType | 'unit', bigint>> = {
  double: 1n,
  float: 2n,
  char: 3n,
  bool: 4n,
  string: 5n,
  value: 6n,
  unit: 7n,
};

/** A message takes four bytes for each character. */
const MOST_TEXT = 2 ** 27;

const scratch = new DataView(new ArrayBuffer(8));

export function formOf(type: HostType | 'unit'): bigint {
  return FORMS[type] ?? 0n;
}

export function bitsOf(real: number, type: 'double' | 'float' = 'double'): bigint {
  if (type === 'double') scratch.setFloat64(0, real);
  else scratch.setFloat32(0, real);
  return type === 'double' ? scratch.getBigInt64(0) : BigInt(scratch.getUint32(0));
}

function integerOf(value: unknown, least: bigint, most: bigint, subject: string): bigint {
  if (typeof value !== 'bigint' && !Number.isSafeInteger(value)) {
    throw mismatch(subject, 'a bigint or a safe integer', value);
  }
  const integer = BigInt(value as bigint | number);
  if (integer < least || integer > most)
    throw new RangeError(`${subject} must be from ${least} to ${most}, not ${value}`);
  return integer;
}

function widthOf(type: Converted): number {
  return Number(/\d+/.exec(type)?.[0] ?? 64);
}

export function encode(type: Converted, value: unknown, subject: string): Item {
  switch (type) {
    case 'double':
    case 'float':
      if (typeof value !== 'number') throw mismatch(subject, 'a number', value);
      return bitsOf(value);
    case 'bool':
      if (typeof value !== 'boolean') throw mismatch(subject, 'a boolean', value);
      return BigInt(value);
    case 'char':
      if (typeof value !== 'string' || !/^.$/su.test(value)) throw mismatch(subject, 'one character', value);
      return BigInt(value.codePointAt(0) as number);
    case 'string':
      if (typeof value !== 'string') throw mismatch(subject, 'a string', value);
      if (value.length > MOST_TEXT) throw new RangeError(`${subject} is longer than ${MOST_TEXT} characters`);
      return value;
    default: {
      const size = 1n << BigInt(widthOf(type));
      const least = type.startsWith('int') ? -size / 2n : 0n;
      return integerOf(value, least, least + size - 1n, subject);
    }
  }
}

export function decode(type: Exclude<Converted, 'string'>, bits: bigint): unknown {
  switch (type) {
    case 'double':
    case 'float':
      scratch.setBigInt64(0, bits);
      return scratch.getFloat64(0);
    case 'bool':
      return bits !== 0n;
    case 'char':
      return String.fromCodePoint(validCode(Number(bits)));
    case 'int':
      return bits;
    case 'word':
      return BigInt.asUintN(64, bits);
    default:
      return Number(bits);
  }
}

/** What an import gives, as wasm takes it. A call whose result nothing reads may still have one, so none counts as 0. */
export function importResult({ name, result }: ImportType, value: unknown): bigint | number {
  const subject = `the result of \`${name}\``;
  if (!result) return 0n;
  if (result !== 'word') {
    if (typeof value !== 'number') throw mismatch(subject, 'a number', value);
    return value;
  }
  if (value === undefined || typeof value === 'boolean') return value ? 1n : 0n;
  return integerOf(value, -(2n ** 63n), 2n ** 64n - 1n, subject);
}
